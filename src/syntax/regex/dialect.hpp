// How the regex dialects differ. One parser reads them all, and asks this table, never the syntax.
#pragma once

#include <cstdint>
#include <string_view>

#include "regmax/pattern.hpp"

namespace regmax::detail {

// Whose `\d`, `\s`, `\w` and POSIX classes are meant.
enum class ClassStyle : std::uint8_t {
  re2,    // ASCII, and \s lacks the vertical tab
  ascii,  // PCRE2's, and Python's under (?a)
  javascript,
  python,
  ucp,  // PCRE2's under (*UCP)
  unicode,
};

enum class CaseFolding : std::uint8_t {
  simple,  // Unicode's
  python,  // joins a few more, such as i and dotless ı
  ascii,
};

// What ignoring case does to a class with a name.
enum class NamedCase : std::uint8_t {
  folded,       // before it is negated, so that \W excludes every case of a word character
  folded_last,  // the same, but \P{…} is negated first
  kept,         // nothing, but that [:upper:] and [:lower:] are [:alpha:]
};

enum class PropertyStyle : std::uint8_t {
  re2,         // \p{Greek} is a script
  javascript,  // names are exact, and a script needs `Script=`
  pcre,        // \p{Greek} is a script with its extensions
};

// When a backslash and digits are a backreference, and not an octal number.
enum class DigitEscape : std::uint8_t {
  single_digit,
  unless_three_octal_digits,
  if_group_exists,
  if_small_or_group_came,
};

enum class PosixClasses : std::uint8_t { none, re2, pcre };

// What the hyphen is in [\d-x] and [x-\d].
enum class HyphenAtClass : std::uint8_t { member_after, member, error };

// Where (?i) may stand. (?i:…) may stand anywhere.
enum class BareFlags : std::uint8_t { anywhere, at_start, nowhere };

struct Dialect {
  std::string_view name;

  // The letters that mean something after a backslash.
  std::string_view assertion_escapes;
  std::string_view class_escapes;
  std::string_view character_escapes;
  std::string_view other_escapes{};    // \Q…\E, a stray \E, \N and \R
  std::string_view refused_escapes{};  // those that are known, and so are refused by name
  DigitEscape digit_escape;
  char32_t max_octal = 0777;
  bool braced_x = false;           // \x{1F600}
  bool short_x = false;            // \xA
  bool utf16 = false;              // \uD83D\uDE00 is one character, and so is \u{1F600}
  bool pairs_classes = false;      // so is [\uD800-\uDBFF][\uDC00-\uDFFF]
  bool escapes_anything = false;   // an unknown or malformed escape is its letter
  bool escapes_non_ascii = true;   // \é is é
  bool backspace_in_class = true;  // [\b]

  ClassStyle classes;
  CaseFolding folding = CaseFolding::simple;
  NamedCase named_case;
  PropertyStyle properties = PropertyStyle::re2;
  PosixClasses posix_classes = PosixClasses::none;
  HyphenAtClass hyphen_at_class;
  bool empty_class = false;  // [] and [^] are complete

  std::u32string_view line_ends = U"\n";  // what `.` lacks, and (?m) looks for
  bool end_before_line_feed = false;      // $ also holds before a final one
  bool upper_z_is_end = false;            // \Z is \z
  bool line_starts_at_end = true;         // (?m)^ holds after a final line feed
  bool not_boundary_in_empty = true;      // \B holds in an empty text

  bool optional_minimum = false;    // a{,3}
  bool leading_zeros = true;        // a{03}
  bool repeats_assertions = false;  // ^*

  std::string_view flags;
  BareFlags bare_flags;
  std::string_view name_openers;  // what follows "(?" in a named group: 'P', '<' or a quote
  std::string_view name_signs{};  // what a name may hold beyond letters, digits and '_'
  bool digit_starts_name = false;
  bool comments = true;  // (?#…)
  bool escapes_in_comments = false;
  bool space_in_quantifier = true;  // (?x)a* ? is lazy
  std::u32string_view verbose_spaces = U" \t\n\v\f\r";
  bool perl_groups = false;  // (?|…), (*FAIL), (*UCP) and (*pla:…)
};

// `syntax` is regex, python, javascript or pcre.
const Dialect& dialect_of(Syntax syntax);

// Whether `letter` is one of the ASCII `letters`.
constexpr bool is_among(char32_t letter, std::string_view letters) {
  return letter < 0x80 && letters.find(static_cast<char>(letter)) != std::string_view::npos;
}

}  // namespace regmax::detail
