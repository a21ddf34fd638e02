// Writes the core's Unicode tables from ICU's data. src/syntax/unicode/tables.hpp has the formats.
//
//   build/tools/unicode_tables > src/syntax/unicode/tables.inc

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/uniset.h>

#include <algorithm>
#include <array>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

// Those that ECMAScript or PCRE2 knows.
constexpr std::string_view kBinaryProperties =
    "AHex Alpha Bidi_C Bidi_M Cased CI CWCF CWCM CWKCF CWL CWT CWU Dash Dep DI Dia EBase EComp "
    "EMod Emoji EPres Ext ExtPict Gr_Base Gr_Ext Gr_Link Hex IDC Ideo IDS IDSB IDST Join_C LOE "
    "Lower Math NChar Pat_Syn Pat_WS PCM QMark Radical RI SD STerm Term UIdeo Upper VS WSpace "
    "XIDC XIDS ";

// Latin-1, Greek, punctuation and currency signs. All the names would outweigh the library.
constexpr std::array<std::array<UChar32, 2>, 5> kNamedRanges{
    {{0x20, 0xFF}, {0x391, 0x3C9}, {0x2000, 0x206F}, {0x20A0, 0x20BF}, {0xFEFF, 0xFEFF}}};

void check(UErrorCode status) {
  if (U_FAILURE(status) != 0) throw std::runtime_error(u_errorName(status));
}

icu::UnicodeSet members(UProperty property, std::int32_t value) {
  icu::UnicodeSet set;
  UErrorCode status = U_ZERO_ERROR;
  set.applyIntPropertyValue(property, value, status);
  check(status);
  return set;
}

std::string encoded(const icu::UnicodeSet& set) {
  std::string digits;
  UChar32 last = 0;
  for (std::int32_t i = 0; i < set.getRangeCount(); ++i) {
    for (const UChar32 bound : {set.getRangeStart(i), set.getRangeEnd(i) + 1}) {
      int gap = bound - last;
      for (; gap >= 32; gap /= 32) digits += static_cast<char>('_' + gap % 32);
      digits += static_cast<char>('?' + gap);
      last = bound;
    }
  }
  return digits;
}

// `name_of` gives ICU's short name, its long name, and then other aliases until null.
template <typename NameOf>
std::string entry(NameOf name_of, const icu::UnicodeSet& set) {
  std::vector<std::string> names;
  for (int choice = 0;; ++choice) {
    const char* name = name_of(static_cast<UPropertyNameChoice>(choice));
    if (name == nullptr) break;
    if (names.empty() || names.back() != name) names.emplace_back(name);
  }
  return fmt::format("{}:{};", fmt::join(names, ","), encoded(set));
}

std::string value_entry(UProperty property, std::int32_t value, const icu::UnicodeSet& set) {
  return entry([&](auto choice) { return u_getPropertyValueName(property, value, choice); }, set);
}

void print_text(std::string_view name, std::string_view text) {
  constexpr std::size_t kWidth = 88;
  fmt::print("\nconstexpr char {}[] =", name);
  for (std::size_t at = 0; at < text.size(); at += kWidth) {
    fmt::print("\n    R\"({})\"", text.substr(at, kWidth));
  }
  fmt::print(";\n");
}

void print_rows(std::string_view declaration, const std::vector<std::string>& rows) {
  constexpr std::size_t kRowsPerLine = 4;
  fmt::print("\nconstexpr {}[] = {{", declaration);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    fmt::print("{}{{{}}},", i % kRowsPerLine == 0 ? "\n    " : " ", rows[i]);
  }
  fmt::print("\n}};\n");
}

std::string categories() {
  std::vector<std::uint32_t> masks{U_GC_L_MASK, U_GC_LC_MASK, U_GC_M_MASK, U_GC_N_MASK,
                                   U_GC_P_MASK, U_GC_S_MASK,  U_GC_Z_MASK, U_GC_C_MASK};
  for (int category = 0; category < U_CHAR_CATEGORY_COUNT; ++category) {
    masks.push_back(U_MASK(category));
  }
  std::string text;
  for (const std::int32_t mask : masks) {
    text +=
        value_entry(UCHAR_GENERAL_CATEGORY_MASK, mask, members(UCHAR_GENERAL_CATEGORY_MASK, mask));
  }
  return text;
}

std::string values_of(UProperty property) {
  std::string text;
  for (std::int32_t value = 0; value <= u_getIntPropertyMaxValue(property); ++value) {
    const icu::UnicodeSet set = members(property, value);
    if (set.isEmpty() == 0) text += value_entry(property, value, set);
  }
  return text;
}

std::string script_extensions() {
  std::string text;
  for (std::int32_t script = 0; script <= u_getIntPropertyMaxValue(UCHAR_SCRIPT); ++script) {
    const icu::UnicodeSet set = members(UCHAR_SCRIPT_EXTENSIONS, script);
    if (set != members(UCHAR_SCRIPT, script)) text += value_entry(UCHAR_SCRIPT, script, set);
  }
  return text;
}

std::string binary_properties() {
  std::string text;
  for (std::string_view rest = kBinaryProperties; !rest.empty();) {
    const std::string name(rest.substr(0, rest.find(' ')));
    rest.remove_prefix(name.size() + 1);
    const UProperty property = u_getPropertyEnum(name.c_str());
    text += entry([&](auto choice) { return u_getPropertyName(property, choice); },
                  members(property, 1));
  }
  return text;
}

std::string character_names() {
  std::string text;
  for (const auto [first, last] : kNamedRanges) {
    for (UChar32 value = first; value <= last; ++value) {
      std::array<char, 128> name{};
      UErrorCode status = U_ZERO_ERROR;
      const auto size = u_charName(value, U_UNICODE_CHAR_NAME, name.data(), name.size(), &status);
      check(status);
      if (size > 0) text += fmt::format("{}:{};", name.data(), encoded({value, value}));
    }
  }
  return text;
}

// ICU's own closure is of no use here: it follows full folding, which joins more characters.
std::map<UChar32, UChar32> next_in_orbit() {
  std::map<UChar32, std::vector<UChar32>> orbits;
  for (UChar32 value = 0; value <= UCHAR_MAX_VALUE; ++value) {
    const UChar32 folded = u_foldCase(value, U_FOLD_CASE_DEFAULT);
    if (folded != value) orbits[folded].push_back(value);
  }
  std::map<UChar32, UChar32> next;
  for (auto& [folded, orbit] : orbits) {
    orbit.push_back(folded);
    std::ranges::sort(orbit);
    for (std::size_t i = 0; i < orbit.size(); ++i) next[orbit[i]] = orbit[(i + 1) % orbit.size()];
  }
  return next;
}

std::vector<std::string> case_runs() {
  const std::map<UChar32, UChar32> next = next_in_orbit();
  const auto leads = [&](UChar32 from, UChar32 to) {
    return next.contains(from) && next.at(from) == to;
  };
  std::vector<std::string> rows;
  for (auto run = next.begin(); run != next.end();) {
    const auto [first, to] = *run;
    UChar32 end = first;
    while (leads(end, end + 1) && leads(end + 1, end)) end += 2;
    const int shift = end > first ? 0 : to - first;
    while (shift != 0 && leads(end, end + shift)) ++end;
    rows.push_back(fmt::format("{:#x}, {:#x}, {}", first, end - 1, shift));
    run = next.lower_bound(end);
  }
  return rows;
}

std::vector<std::string> compositions() {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* normalizer = icu::Normalizer2::getNFCInstance(status);
  check(status);
  std::vector<std::string> rows;
  for (UChar32 value = 0; value <= 0xFFFF; ++value) {
    icu::UnicodeString parts;
    const bool is_syllable = value >= 0xAC00 && value <= 0xD7A3;
    if (is_syllable || u_hasBinaryProperty(value, UCHAR_IDEOGRAPHIC) != 0 ||
        normalizer->getRawDecomposition(value, parts) == 0) {
      continue;
    }
    const int second = parts.length() > 1 ? parts[1] : 0;
    rows.push_back(fmt::format("{:#x}, {:#x}, {:#x}", value, int{parts[0]}, second));
  }
  return rows;
}

}  // namespace

int main() try {
  fmt::print(
      "// Written by tools/unicode_tables.cpp; do not edit. The data is from the Unicode\n"
      "// Character Database, (c) Unicode, Inc.: https://www.unicode.org/license.txt\n");
  print_text("kVersionText", U_UNICODE_VERSION);
  print_text("kCategoryText", categories());
  print_text("kScriptText", values_of(UCHAR_SCRIPT));
  print_text("kScriptExtensionText", script_extensions());
  print_text("kBidiClassText", values_of(UCHAR_BIDI_CLASS));
  print_text("kBinaryPropertyText", binary_properties());
  print_text("kCharacterNameText", character_names());
  print_rows("CaseRun kCaseRuns", case_runs());
  print_rows("Composition kCompositions", compositions());
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "unicode_tables: %s\n", error.what());
  return 1;
}
