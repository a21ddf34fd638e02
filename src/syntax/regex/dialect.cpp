#include "syntax/regex/dialect.hpp"

namespace regmax::detail {
namespace {

constexpr Dialect kRe2{
    .name = "the regex syntax",
    .assertion_escapes = "AzbB",
    .class_escapes = "dDsSwWpP",
    .character_escapes = "aefnrtuvx",
    .other_escapes = "Q",
    .refused_escapes = "cghkCGHKNRVXZ",
    .digit_escape = DigitEscape::single_digit,
    .braced_x = true,
    .utf16 = true,
    .escapes_non_ascii = false,
    .backspace_in_class = false,
    .classes = ClassStyle::re2,
    .named_case = NamedCase::folded,
    .posix_classes = PosixClasses::re2,
    .hyphen_at_class = HyphenAtClass::member_after,
    .leading_zeros = false,
    .repeats_assertions = true,
    .flags = "imsxU",
    .bare_flags = BareFlags::anywhere,
    .name_openers = "P<",
    .digit_starts_name = true,
};

// Python 3.11, with the \z of 3.14.
constexpr Dialect kPython{
    .name = "Python",
    .assertion_escapes = "AZzbB",
    .class_escapes = "dDsSwW",
    .character_escapes = "afnrtuvxNU",
    .digit_escape = DigitEscape::unless_three_octal_digits,
    .max_octal = 0377,
    .classes = ClassStyle::python,
    .folding = CaseFolding::python,
    .named_case = NamedCase::kept,
    .hyphen_at_class = HyphenAtClass::error,
    .end_before_line_feed = true,
    .upper_z_is_end = true,
    .not_boundary_in_empty = false,
    .optional_minimum = true,
    .flags = "aimsux",
    .bare_flags = BareFlags::at_start,
    .name_openers = "P",
    .escapes_in_comments = true,
    .space_in_quantifier = false,
};

// ECMAScript 2025 with the u flag, and with what its annex B allows without it.
constexpr Dialect kJavaScript{
    .name = "JavaScript",
    .assertion_escapes = "bB",
    .class_escapes = "dDsSwWpP",
    .character_escapes = "cfnrtuvx",
    .digit_escape = DigitEscape::if_group_exists,
    .max_octal = 0377,
    .utf16 = true,
    .pairs_classes = true,
    .escapes_anything = true,
    .classes = ClassStyle::javascript,
    .named_case = NamedCase::folded_last,
    .properties = PropertyStyle::javascript,
    .hyphen_at_class = HyphenAtClass::member,
    .empty_class = true,
    .line_ends = U"\n\r\u2028\u2029",
    .flags = "ims",
    .bare_flags = BareFlags::nowhere,
    .name_openers = "<",
    .name_signs = "$",
    .comments = false,
};

// PCRE2 10.42 in UTF mode, with LF as the newline.
constexpr Dialect kPcre{
    .name = "PCRE2",
    .assertion_escapes = "AZzbB",
    .class_escapes = "dDhHsSvVwWpP",
    .character_escapes = "acefnortxN",
    .other_escapes = "QENR",
    .refused_escapes = "gkCGKX",
    .digit_escape = DigitEscape::if_small_or_group_came,
    .braced_x = true,
    .short_x = true,
    .classes = ClassStyle::ascii,
    .named_case = NamedCase::kept,
    .properties = PropertyStyle::pcre,
    .posix_classes = PosixClasses::pcre,
    .hyphen_at_class = HyphenAtClass::error,
    .end_before_line_feed = true,
    .line_starts_at_end = false,
    .flags = "imnsxJU",
    .bare_flags = BareFlags::anywhere,
    .name_openers = "P<'",
    .verbose_spaces = U" \t\n\v\f\r\x85\u200E\u200F\u2028\u2029",
    .perl_groups = true,
};

}  // namespace

const Dialect& dialect_of(Syntax syntax) {
  switch (syntax) {
    case Syntax::python: return kPython;
    case Syntax::javascript: return kJavaScript;
    case Syntax::pcre: return kPcre;
    case Syntax::regex:
    case Syntax::rpn:
    case Syntax::textbook:
    case Syntax::literal:
    case Syntax::prosite:
    case Syntax::doa: break;
  }
  return kRe2;
}

}  // namespace regmax::detail
