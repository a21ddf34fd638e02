#include "syntax/unicode.hpp"

#include <fmt/core.h>
#include <unicode/uchar.h>
#include <unicode/uniset.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

struct CasePair {
  char32_t from;
  char32_t to;
};

// Every ordered pair of characters that fold alike, sorted by `from`. ICU's own closure is of no
// use here: it follows full folding, which joins a few more characters than RE2 does.
std::vector<CasePair> make_case_pairs() {
  std::map<char32_t, std::vector<char32_t>> orbits;
  constexpr UChar32 kEndOfCasedPlanes = 0x20000;
  for (UChar32 value = 0; value < kEndOfCasedPlanes; ++value) {
    const UChar32 folded = u_foldCase(value, U_FOLD_CASE_DEFAULT);
    if (folded != value) orbits[folded].push_back(value);
  }
  std::vector<CasePair> pairs;
  for (auto& [folded, orbit] : orbits) {
    orbit.push_back(folded);
    for (const char32_t from : orbit) {
      for (const char32_t to : orbit) {
        if (from != to) pairs.push_back({from, to});
      }
    }
  }
  std::ranges::sort(pairs, {}, &CasePair::from);
  return pairs;
}

CharSet property_set(UProperty property, std::int32_t value) {
  icu::UnicodeSet set;
  UErrorCode status = U_ZERO_ERROR;
  set.applyIntPropertyValue(property, value, status);
  if (U_FAILURE(status) != 0) throw std::bad_alloc();
  std::vector<CharRange> ranges;
  ranges.reserve(set.getRangeCount());
  for (std::int32_t i = 0; i < set.getRangeCount(); ++i) {
    ranges.push_back({char32_t(set.getRangeStart(i)), char32_t(set.getRangeEnd(i))});
  }
  return CharSet(std::move(ranges));
}

// ICU also takes aliases and loose spellings; RE2 knows each class by one name.
std::optional<std::int32_t> exact_value(UProperty property, const std::string& name,
                                        UPropertyNameChoice spelling) {
  const std::int32_t value = u_getPropertyValueEnum(property, name.c_str());
  if (value == UCHAR_INVALID_CODE) return std::nullopt;
  const char* exact = u_getPropertyValueName(property, value, spelling);
  return exact != nullptr && name == exact ? std::optional(value) : std::nullopt;
}

}  // namespace

CharSet case_closure(const CharSet& set) {
  static const std::vector<CasePair> pairs = make_case_pairs();
  std::vector<CharRange> added;
  for (const auto [first, last] : set.ranges()) {
    auto pair = std::ranges::lower_bound(pairs, first, {}, &CasePair::from);
    for (; pair != pairs.end() && pair->from <= last; ++pair) {
      if (pair->to < first || pair->to > last) added.push_back({pair->to, pair->to});
    }
  }
  return set | CharSet(std::move(added));
}

std::optional<CharSet> unicode_class(std::string_view name) {
  if (name == "Any") return CharSet::all();
  const std::string key(name);
  // As in RE2, unassigned characters are in no category and no script.
  const auto mask = exact_value(UCHAR_GENERAL_CATEGORY_MASK, key, U_SHORT_PROPERTY_NAME);
  if (mask && name != "Cn" && name != "LC") {
    return property_set(UCHAR_GENERAL_CATEGORY_MASK, *mask & ~std::int32_t{U_GC_CN_MASK});
  }
  const auto script = exact_value(UCHAR_SCRIPT, key, U_LONG_PROPERTY_NAME);
  if (script && *script != USCRIPT_UNKNOWN) {
    if (CharSet set = property_set(UCHAR_SCRIPT, *script); !set.empty()) return set;
  }
  return std::nullopt;
}

bool is_letter(char32_t value) { return u_isalpha(static_cast<UChar32>(value)) != 0; }

bool is_white_space(char32_t value) { return u_isUWhiteSpace(static_cast<UChar32>(value)) != 0; }

bool is_group_name_character(char32_t value) {
  constexpr std::uint32_t kCategories =
      U_GC_L_MASK | U_GC_NL_MASK | U_GC_MN_MASK | U_GC_MC_MASK | U_GC_ND_MASK | U_GC_PC_MASK;
  return (U_GET_GC_MASK(static_cast<UChar32>(value)) & kCategories) != 0;
}

std::string describe_character(char32_t value) {
  if (value >= ' ' && value <= '~') return fmt::format("'{}'", static_cast<char>(value));
  std::string code = fmt::format("U+{:04X}", std::uint32_t{value});
  if (u_iscntrl(static_cast<UChar32>(value)) != 0) return code;
  return fmt::format("'{}' ({})", utf8::encode(value), code);
}

}  // namespace regmax::detail
