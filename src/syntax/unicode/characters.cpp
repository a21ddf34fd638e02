#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "syntax/unicode.hpp"
#include "syntax/unicode/tables.hpp"

namespace regmax::detail {
namespace {

// `set`, and the character that each member leads to in its cycle of cases.
CharSet with_next_cases(const CharSet& set) {
  const std::span<const CaseRun> runs = case_runs();
  std::vector<CharRange> ranges(set.ranges().begin(), set.ranges().end());
  for (const CharRange range : set.ranges()) {
    auto run = std::ranges::lower_bound(runs, range.first, {}, &CaseRun::last);
    for (; run != runs.end() && run->first <= range.last; ++run) {
      poll_cancel_after(1);
      const char32_t first = std::max(range.first, run->first);
      const char32_t last = std::min(range.last, run->last);
      const CharRange next = run->shift != 0 ? CharRange{first + run->shift, last + run->shift}
                                             : CharRange{first - (first - run->first) % 2,
                                                         last + (run->last - last) % 2};
      if (next.first < range.first || next.last > range.last) ranges.push_back(next);
    }
  }
  return CharSet(std::move(ranges));
}

}  // namespace

CharSet case_closure(const CharSet& set) {
  for (CharSet closed = set;;) {
    CharSet wider = with_next_cases(closed);
    if (wider == closed) return closed;
    closed = std::move(wider);
  }
}

std::optional<CharSet> unicode_class(std::string_view name, NameMatch match) {
  if (same_name(name, "Any", match)) return CharSet::all();
  if (same_name(name, "ASCII", match)) return CharSet(0, 0x7F);
  if (same_name(name, "Assigned", match)) return unicode_set("Cn").complement();
  if (same_name(name, "C", match) || same_name(name, "Other", match)) {
    return unicode_set("C") - unicode_set("Cn");
  }
  for (const UnicodeTable table :
       {UnicodeTable::category, UnicodeTable::script, UnicodeTable::binary_property}) {
    if (std::optional<CharSet> set = look_up(table, name, match)) return set;
  }
  return std::nullopt;
}

CharSet unicode_set(std::string_view names) {
  CharSet all;
  while (!names.empty()) {
    const std::string_view name = names.substr(0, names.find(' '));
    names.remove_prefix(std::min(name.size() + 1, names.size()));
    std::optional<CharSet> set = look_up(UnicodeTable::category, name, NameMatch::exact);
    if (!set) set = look_up(UnicodeTable::binary_property, name, NameMatch::exact);
    all = all | set.value();
  }
  return all;
}

bool is_letter(char32_t value) {
  if (value < 0x80) return (value | 0x20) >= 'a' && (value | 0x20) <= 'z';
  static const CharSet letters = unicode_set("L");
  return letters.contains(value);
}

bool is_white_space(char32_t value) {
  if (value < 0x80) return value == ' ' || (value >= '\t' && value <= '\r');
  static const CharSet spaces = unicode_set("White_Space");
  return spaces.contains(value);
}

bool is_group_name_character(char32_t value) {
  if (value < 0x80) return CharSet::word().contains(value);
  static const CharSet characters = unicode_set("L Nl Mn Mc Nd Pc");
  return characters.contains(value);
}

Script script_of(char32_t value) {
  if (value >= 0x370 && value <= 0x3FF) return Script::greek;
  if (value >= 0x400 && value <= 0x52F) return Script::cyrillic;
  const bool is_mathematical = (value >= 0x1D400 && value <= 0x1D7FF) || value == U'ℎ';
  return is_mathematical ? Script::mathematical : Script::other;
}

std::string describe_character(char32_t value) {
  if (value >= ' ' && value <= '~') return fmt::format("'{}'", static_cast<char>(value));
  std::string code = fmt::format("U+{:04X}", std::uint32_t{value});
  if (value < 0xA0 || utf8::is_surrogate(value)) return code;
  constexpr std::array kScripts{"", "Greek ", "Cyrillic ", "mathematical "};
  return fmt::format("{}'{}' ({})", kScripts.at(static_cast<std::size_t>(script_of(value))),
                     utf8::encode(value), code);
}

}  // namespace regmax::detail
