// A set is written plain or negated, whichever is shorter, with names standing for its large parts.

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <vector>

#include "base/utf8.hpp"
#include "syntax/print.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// A set of no more ranges than this reads well without Unicode's names, which take time to load.
constexpr std::size_t kFewRanges = 8;

struct NamedClass {
  std::string name;
  CharSet set;
};

const std::vector<NamedClass>& ascii_classes() {
  static const std::vector<NamedClass> classes{
      {"\\w", CharSet::word()},
      {"\\s", CharSet({{'\t', '\n'}, {'\f', '\r'}, {' ', ' '}})},
      {"\\d", CharSet('0', '9')}};
  return classes;
}

// The general categories and the most used scripts, wider ones first.
const std::vector<NamedClass>& unicode_classes() {
  static const std::vector<NamedClass> classes = [] {
    std::vector<NamedClass> result;
    for (const char* name :
         {"L",     "M",        "N",      "P",      "S",   "Z",        "C",     "Lu", "Ll",
          "Lt",    "Lm",       "Lo",     "Mn",     "Mc",  "Nd",       "Nl",    "No", "Pd",
          "Ps",    "Pe",       "Po",     "Sm",     "Sc",  "Sk",       "So",    "Cf", "Latin",
          "Greek", "Cyrillic", "Arabic", "Hebrew", "Han", "Katakana", "Hangul"}) {
      const CharSet set = unicode_class(name).value();
      result.push_back({fmt::format("\\p{{{}}}", name), set});
      result.push_back({fmt::format("\\P{{{}}}", name), set.complement()});
    }
    return result;
  }();
  return classes;
}

bool includes(const CharSet& larger, const CharSet& smaller) {
  return std::ranges::all_of(smaller.ranges(), [&](const CharRange& range) {
    const auto around = std::ranges::lower_bound(larger.ranges(), range.last, {}, &CharRange::last);
    return around != larger.ranges().end() && around->first <= range.first;
  });
}

bool is_visible(char32_t value) {
  if (value < 0x80) return value >= ' ' && value <= '~';
  if (is_letter(value)) return true;
  static const CharSet signs = *unicode_class("N") | *unicode_class("P") | *unicode_class("S");
  return signs.contains(value);
}

std::string numeric_escape(std::uint32_t code, Syntax dialect) {
  if (code <= 0xFF) return fmt::format("\\x{:02X}", code);
  if (dialect == Syntax::javascript) return fmt::format("\\u{{{:X}}}", code);
  if (dialect != Syntax::python) return fmt::format("\\x{{{:X}}}", code);
  return code <= 0xFFFF ? fmt::format("\\u{:04X}", code) : fmt::format("\\U{:08X}", code);
}

std::string literal(char32_t value, std::string_view metacharacters, Syntax dialect) {
  switch (value) {
    case '\t': return "\\t";
    case '\n': return "\\n";
    case '\f': return "\\f";
    case '\r': return "\\r";
    default: break;
  }
  if (!is_visible(value)) return numeric_escape(value, dialect);
  const std::string text = utf8::encode(value);
  return metacharacters.find(text) == std::string_view::npos ? text : '\\' + text;
}

// What goes between the brackets.
std::string items(const CharSet& set, Syntax dialect) {
  std::string text;
  CharSet rest = set;
  const auto use_names = [&](const std::vector<NamedClass>& classes) {
    for (const auto& [name, named] : classes) {
      if (rest.empty() || !includes(set, named)) continue;
      // A name is worth its place if it finishes the set, or stands for two ranges or more.
      CharSet without = rest - named;
      if (!without.empty() && without.ranges().size() + 2 > rest.ranges().size()) continue;
      text += name;
      rest = std::move(without);
    }
  };
  if (dialect == Syntax::regex) {
    if (set.ranges().size() > kFewRanges) use_names(unicode_classes());
    use_names(ascii_classes());
  }

  constexpr std::string_view kMetacharacters = "\\[]^-";
  for (const auto [first, last] : rest.ranges()) {
    text += literal(first, kMetacharacters, dialect);
    if (last > first + 1) text += '-';
    if (last > first) text += literal(last, kMetacharacters, dialect);
  }
  return text;
}

bool is_one_unicode_name(std::string_view items) {
  return (items.starts_with("\\p{") || items.starts_with("\\P{")) &&
         items.find('}') == items.size() - 1;
}

}  // namespace

std::string print_class(const CharSet& set, Syntax dialect) {
  if (set.empty()) return "[^\\s\\S]";
  if (set == CharSet(set.example())) return literal(set.example(), "\\[](){}.*+?|^$", dialect);
  const CharSet others = set.complement();
  if (others.empty()) return "[\\s\\S]";
  if (dialect == Syntax::regex) {
    if (others == CharSet('\n')) return ".";
    for (const auto& [name, named] : ascii_classes()) {
      if (set == named) return name;
      if (others == named) return {'\\', static_cast<char>(name[1] - 'a' + 'A')};
    }
  }

  std::string plain = items(set, dialect);
  if (is_one_unicode_name(plain)) return plain;
  const std::string negated = '^' + items(others, dialect);
  return fmt::format("[{}]", negated.size() < plain.size() ? negated : plain);
}

}  // namespace regmax::detail
