#include "syntax/parse_class.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "syntax/nucleotides.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

using namespace std::string_view_literals;

struct AsciiClass {
  std::string_view name;
  std::string_view bounds;  // first and last of each range
};

constexpr std::array<AsciiClass, 14> kPosixClasses{{
    {"alnum", "09AZaz"},
    {"alpha", "AZaz"},
    {"ascii", "\0\x7F"sv},
    {"blank", "\t\t  "},
    {"cntrl", "\0\x1F\x7F\x7F"sv},
    {"digit", "09"},
    {"graph", "!~"},
    {"lower", "az"},
    {"print", " ~"},
    {"punct", "!/:@[`{~"},
    {"space", "\t\r  "},
    {"upper", "AZ"},
    {"word", "09AZ__az"},
    {"xdigit", "09AFaf"},
}};

CharSet from_bounds(std::string_view bounds) {
  std::vector<CharRange> ranges;
  for (std::size_t i = 0; i < bounds.size(); i += 2) {
    ranges.push_back({char32_t(bounds[i]), char32_t(bounds[i + 1])});
  }
  return CharSet(std::move(ranges));
}

bool is_octal(char32_t value) { return value >= '0' && value <= '7'; }

std::optional<char32_t> hex_value(char32_t digit) {
  if (digit >= '0' && digit <= '9') return digit - '0';
  if (digit >= 'a' && digit <= 'f') return digit - 'a' + 10;
  if (digit >= 'A' && digit <= 'F') return digit - 'A' + 10;
  return std::nullopt;
}

}  // namespace

template <typename Make>
const CharSet* ClassParser::remember(std::size_t start, LetterCase letter_case, Sign sign,
                                     Make make) {
  const std::pair key(cursor_.since(start), letter_case);
  auto known = named_.find(key);
  if (known == named_.end()) {
    // Folding comes before negation, so that (?i)\W excludes every case of a word character.
    CharSet set = letter_case == LetterCase::ignored ? case_closure(make()) : make();
    known = named_.emplace(key, sign == Sign::negated ? set.complement() : set).first;
  }
  return &known->second;
}

CharSet ClassParser::bracket(LetterCase letter_case) {
  const std::size_t start = cursor_.offset();
  cursor_.take();
  const bool negated = cursor_.eat("^");
  std::vector<CharRange> ranges;
  CharSet set;
  do {  // so a ']' in first place is a member
    if (cursor_.done()) {
      throw Error(ErrorKind::syntax, "missing ']' for this class", Span{start, start + 1});
    }
    const CharSet* named = posix_class(letter_case);
    if (named == nullptr) named = named_escape(letter_case);
    if (named != nullptr) {
      set = set | *named;
    } else {
      const std::size_t member = cursor_.offset();
      ranges.push_back(range());
      if (dna_) require_nucleotide(ranges.back().first, {member, cursor_.offset()});
    }
  } while (!cursor_.eat("]"));
  const CharSet listed(std::move(ranges));
  set = set | (letter_case == LetterCase::ignored ? case_closure(listed) : listed);
  if (dna_) return nucleotides_within(negated ? kAnyBase & ~bases_of(set) : bases_of(set));
  return negated ? set.complement() : set;
}

CharRange ClassParser::range() {
  const std::size_t start = cursor_.offset();
  const auto member = [this] { return cursor_.sees("\\") ? literal_escape() : cursor_.take(); };
  const char32_t first = member();
  if (cursor_.sees("-]") || cursor_.rest() == "-" || !cursor_.eat("-")) return {first, first};
  if (named_escape(LetterCase::exact) != nullptr) {
    cursor_.fail(start, "a range cannot end in a class; write \\- for a hyphen");
  }
  const char32_t last = member();
  if (last < first) cursor_.fail(start, "this range runs backwards");
  return {first, last};
}

const CharSet* ClassParser::posix_class(LetterCase letter_case) {
  if (!posix_end_ahead_ || !cursor_.sees("[:")) return nullptr;
  const std::size_t end = cursor_.rest().find(":]", 2);
  if (end == std::string_view::npos) {
    posix_end_ahead_ = false;
    return nullptr;
  }
  const std::size_t start = cursor_.offset();
  std::string_view name = cursor_.rest().substr(2, end - 2);
  cursor_.skip(end + 2);
  const Sign sign = name.starts_with('^') ? Sign::negated : Sign::plain;
  if (sign == Sign::negated) name.remove_prefix(1);
  const auto* found = std::ranges::find(kPosixClasses, name, &AsciiClass::name);
  if (found == kPosixClasses.end()) {
    cursor_.fail(start, fmt::format("unknown POSIX class '{:.40}'", name));
  }
  return remember(start, letter_case, sign, [&] { return from_bounds(found->bounds); });
}

const CharSet* ClassParser::named_escape(LetterCase letter_case) {
  const std::string_view rest = cursor_.rest();
  if (rest.size() < 2 || rest[0] != '\\') return nullptr;
  const auto perl_class = [&](auto make) {
    cursor_.skip(2);
    return remember(cursor_.offset() - 2, letter_case, rest[1] < 'a' ? Sign::negated : Sign::plain,
                    make);
  };
  switch (rest[1]) {
    case 'd':
    case 'D': return perl_class([] { return CharSet('0', '9'); });
    case 's':
    case 'S': return perl_class([] { return from_bounds("\t\n\f\r  "); });
    case 'w':
    case 'W': return perl_class([] { return CharSet::word(); });
    case 'p':
    case 'P': return unicode_escape(letter_case);
    default: return nullptr;
  }
}

const CharSet* ClassParser::unicode_escape(LetterCase letter_case) {
  const std::size_t start = cursor_.offset();
  bool negated = cursor_.sees("\\P");
  cursor_.skip(2);
  std::string_view name;
  if (cursor_.eat("{")) {
    const std::size_t size = cursor_.rest().find('}');
    if (size == std::string_view::npos) cursor_.fail(start, "missing '}' for this Unicode class");
    name = cursor_.rest().substr(0, size);
    cursor_.skip(size + 1);
  } else {
    cursor_.take();
    name = cursor_.since(start + 2);
  }
  if (name.starts_with('^')) {
    negated = !negated;
    name.remove_prefix(1);
  }
  return remember(start, letter_case, negated ? Sign::negated : Sign::plain, [&] {
    std::optional<CharSet> set = unicode_class(name);
    if (!set) {
      cursor_.fail(start, fmt::format("unknown Unicode class '{:.40}'; use a general category such "
                                      "as Lu, or a script such as Greek",
                                      name));
    }
    return *std::move(set);
  });
}

char32_t ClassParser::literal_escape() {
  const std::size_t start = cursor_.offset();
  cursor_.take();
  if (cursor_.done()) cursor_.fail(start, "the pattern ends in a backslash; write \\\\ for one");
  const char32_t letter = cursor_.take();
  if (letter >= '0' && letter <= '9') return octal_escape(start, letter);
  switch (letter) {
    case 'a': return '\a';
    case 'f': return '\f';
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case 'v': return '\v';
    case 'x': return cursor_.eat("{") ? braced_hex_escape(start) : fixed_hex_escape(start, 2);
    case 'u': return utf16_escape(start);
    case 'g':
    case 'k': cursor_.refuse(start, "a backreference");
    case 'c': cursor_.refuse(start, "the control escape \\c");
    case 'C': cursor_.refuse(start, "\\C (any single byte)");
    case 'G': cursor_.refuse(start, "\\G (the end of the last match)");
    case 'K': cursor_.refuse(start, "\\K (resetting the match's start)");
    case 'R': cursor_.refuse(start, "\\R (any line break)");
    case 'X': cursor_.refuse(start, "\\X (a grapheme cluster)");
    case 'Z': cursor_.refuse(start, "\\Z (the end, or before a last newline; \\z is the end)");
    default: break;
  }
  if (letter < 0x80 && !is_letter(letter)) return letter;
  cursor_.fail(start, fmt::format("the escape {} is not supported here", cursor_.since(start)));
}

char32_t ClassParser::octal_escape(std::size_t start, char32_t first_digit) {
  if (!is_octal(first_digit) || (first_digit != '0' && !is_octal(cursor_.peek()))) {
    cursor_.refuse(start, "a backreference");
  }
  char32_t value = first_digit - '0';
  for (int i = 0; i < 2 && is_octal(cursor_.peek()); ++i) value = value * 8 + cursor_.take() - '0';
  return value;
}

char32_t ClassParser::braced_hex_escape(std::size_t start) {
  char32_t value = 0;
  do {
    const auto digit = hex_value(cursor_.take());
    if (!digit) cursor_.fail(start, "\\x{ needs hexadecimal digits and a closing '}'");
    value = value * 16 + *digit;
    if (value > utf8::kMaxCharacter) cursor_.fail(start, "no character is above \\x{10FFFF}");
  } while (!cursor_.eat("}"));
  return value;
}

char32_t ClassParser::fixed_hex_escape(std::size_t start, int digits) {
  char32_t value = 0;
  for (int i = 0; i < digits; ++i) {
    const auto digit = hex_value(cursor_.take());
    if (!digit) {
      cursor_.fail(start, fmt::format("{} needs {} hexadecimal digits",
                                      cursor_.since(start).substr(0, 2), digits));
    }
    value = value * 16 + *digit;
  }
  return value;
}

// Patterns from JSON and JavaScript spell a character above U+FFFF as a pair of surrogates.
char32_t ClassParser::utf16_escape(std::size_t start) {
  const char32_t high = fixed_hex_escape(start, 4);
  const Cursor after_high = cursor_;
  if (high >> 10 == 0xD800 >> 10 && cursor_.eat("\\u")) {
    const char32_t low = fixed_hex_escape(after_high.offset(), 4);
    if (low >> 10 == 0xDC00 >> 10) return 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
    cursor_ = after_high;
  }
  return high;
}

}  // namespace regmax::detail
