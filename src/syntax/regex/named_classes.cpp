#include "syntax/regex/named_classes.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

using namespace std::string_view_literals;

// Ranges are given by their first and last characters, and properties as for `unicode_set`.
struct ClassRecipe {
  std::u32string_view ranges{};
  std::string_view properties{};
  std::u32string_view less_ranges{};
  std::string_view less_properties{};
};

constexpr std::u32string_view kEverything = U"\0\U0010FFFF"sv;
constexpr ClassRecipe kUcpBlank{U"\t\t\u180E\u180E", "Zs"};
constexpr ClassRecipe kUcpSpace{U"\u180E\u180E", "White_Space"};
constexpr ClassRecipe kLettersAndNumbers{U"", "L N"};
constexpr ClassRecipe kLetterWord{U"__", "L N"};

struct PosixClass {
  std::string_view name;
  std::u32string_view ascii;
  ClassRecipe unicode;  // by UTS #18, annex C
  ClassRecipe ucp;
};

constexpr std::array<PosixClass, 14> kPosixClasses{{
    {"alnum", U"09AZaz", {U"", "Alphabetic Nd"}, kLettersAndNumbers},
    {"alpha", U"AZaz", {U"", "Alphabetic"}, {U"", "L"}},
    {"ascii", U"\0\x7F"sv, {U"\0\x7F"sv}, {U"\0\x7F"sv}},
    {"blank", U"\t\t  ", {U"\t\t", "Zs"}, kUcpBlank},
    {"cntrl", U"\0\x1F\x7F\x7F"sv, {U"", "Cc"}, {U"", "Cc"}},
    {"digit", U"09", {U"", "Nd"}, {U"", "Nd"}},
    {"graph",
     U"!~",
     {kEverything, "", U"", "White_Space Cc Cn"},
     {U"", "L M N P S Cf", U"\x61C\x61C\u180E\u180E\x2066\x2069"}},
    {"lower", U"az", {U"", "Lowercase"}, {U"", "Ll"}},
    {"print",
     U" ~",
     {kEverything, "", U"", "Zl Zp Cc Cn"},
     {U"", "L M N P S Cf Zs", U"\x61C\x61C\x2066\x2069"}},
    {"punct", U"!/:@[`{~", {U"", "P"}, {U"!/:@[`{~", "P"}},
    {"space", U"\t\r  ", {U"", "White_Space"}, kUcpSpace},
    {"upper", U"AZ", {U"", "Uppercase"}, {U"", "Lu"}},
    {"word", U"09AZ__az", {U"", "Alphabetic M Nd Pc Join_Control"}, kLetterWord},
    {"xdigit", U"09AFaf", {U"", "Nd Hex_Digit"}, {U"09AFaf"}},
}};

// Where \d, \s and \w are not [:digit:], [:space:] and [:word:].
struct OwnEscape {
  ClassStyle style;
  char letter;
  ClassRecipe recipe;
};

constexpr std::array<OwnEscape, 5> kOwnEscapes{{
    {ClassStyle::re2, 's', {U"\t\n\f\r  "}},
    {ClassStyle::javascript, 's', {U"\uFEFF\uFEFF", "White_Space", U"\x85\x85"}},
    {ClassStyle::python, 'd', {U"", "Nd"}},
    {ClassStyle::python, 's', {U"\x1C\x1F", "White_Space"}},
    {ClassStyle::python, 'w', kLetterWord},
}};

constexpr std::array<std::pair<std::string_view, ClassRecipe>, 6> kPcreProperties{{
    {"L&", {U"", "LC"}},
    {"Xan", kLettersAndNumbers},
    {"Xps", kUcpSpace},
    {"Xsp", kUcpSpace},
    {"Xwd", kLetterWord},
    {"Xuc", {U"$$@@``\xA0\U0010FFFF"}},
}};

constexpr std::array<std::pair<std::string_view, UnicodeTable>, 8> kPropertyKeys{{
    {"General_Category", UnicodeTable::category},
    {"gc", UnicodeTable::category},
    {"Script", UnicodeTable::script},
    {"sc", UnicodeTable::script},
    {"Script_Extensions", UnicodeTable::script_extensions},
    {"scx", UnicodeTable::script_extensions},
    {"Bidi_Class", UnicodeTable::bidi_class},
    {"bc", UnicodeTable::bidi_class},
}};

// Python compares lower cases, and has a list of letters with one upper case.
constexpr std::array<std::u32string_view, 4> kPythonCases{U"Ii\u0130\u0131", U"\u0390\u1FD3",
                                                          U"\u03B0\u1FE3", U"\uFB05\uFB06"};

CharSet from_bounds(std::u32string_view bounds) {
  std::vector<CharRange> ranges;
  for (std::size_t i = 0; i < bounds.size(); i += 2) ranges.push_back({bounds[i], bounds[i + 1]});
  return CharSet(std::move(ranges));
}

CharSet members_of(const ClassRecipe& recipe) {
  return (from_bounds(recipe.ranges) | unicode_set(recipe.properties)) -
         (from_bounds(recipe.less_ranges) | unicode_set(recipe.less_properties));
}

// To PCRE2 a script's extensions add to it, and so those of Common take nothing away.
std::optional<CharSet> pcre_script(std::string_view name) {
  const std::optional<CharSet> script = look_up(UnicodeTable::script, name, NameMatch::loose);
  if (!script) return std::nullopt;
  return *script | *look_up(UnicodeTable::script_extensions, name, NameMatch::loose);
}

std::optional<CharSet> bare_property(std::string_view name, PropertyStyle style, NameMatch match) {
  if (style == PropertyStyle::re2) return unicode_class(name, match);
  if (auto category = look_up(UnicodeTable::category, name, match)) return category;
  if (style == PropertyStyle::javascript) {
    return look_up(UnicodeTable::script, name, match) ? std::nullopt : unicode_class(name, match);
  }
  for (const auto& [own_name, recipe] : kPcreProperties) {
    if (same_name(own_name, name, match)) return members_of(recipe);
  }
  if (auto script = pcre_script(name)) return script;
  return unicode_class(name, match);
}

}  // namespace

CharSet escape_class(char letter, ClassStyle style) {
  if (letter == 'h') return members_of(kUcpBlank);
  if (letter == 'v') return from_bounds(U"\n\r\x85\x85\u2028\u2029");
  for (const OwnEscape& own : kOwnEscapes) {
    if (own.style == style && own.letter == letter) return members_of(own.recipe);
  }
  if (letter == 'd') return *posix_class("digit", style);
  return *posix_class(letter == 's' ? "space" : "word", style);
}

std::optional<CharSet> posix_class(std::string_view name, ClassStyle style) {
  const auto found = std::ranges::find(kPosixClasses, name, &PosixClass::name);
  if (found == kPosixClasses.end()) return std::nullopt;
  if (style == ClassStyle::unicode) return members_of(found->unicode);
  if (style == ClassStyle::ucp) return members_of(found->ucp);
  return from_bounds(found->ascii);
}

std::optional<CharSet> property_class(std::string_view name, PropertyStyle style) {
  const NameMatch match = style == PropertyStyle::javascript ? NameMatch::exact : NameMatch::loose;
  const std::size_t split = name.find_first_of(match == NameMatch::exact ? "=" : "=:");
  if (split == std::string_view::npos) return bare_property(name, style, match);
  const std::string_view value = name.substr(split + 1);
  for (const auto& [key, table] : kPropertyKeys) {
    if (!same_name(key, name.substr(0, split), match)) continue;
    if (style == PropertyStyle::pcre && table == UnicodeTable::script_extensions) {
      return pcre_script(value);
    }
    return look_up(table, value, match);
  }
  return std::nullopt;
}

CharSet folded(const CharSet& set, CaseFolding folding) {
  if (folding == CaseFolding::ascii) {
    static const CharSet ascii(0, 0x7F);
    return set | (case_closure(set & ascii) & ascii);
  }
  CharSet closed = case_closure(set);
  if (folding == CaseFolding::simple) return closed;
  for (const std::u32string_view cases : kPythonCases) {
    if (std::ranges::any_of(cases, [&](char32_t value) { return set.contains(value); })) {
      closed = closed | set_of_characters(cases);
    }
  }
  return closed;
}

CharSet set_of_characters(std::u32string_view characters) {
  std::vector<CharRange> ranges;
  for (const char32_t value : characters) ranges.push_back({value, value});
  return CharSet(std::move(ranges));
}

}  // namespace regmax::detail
