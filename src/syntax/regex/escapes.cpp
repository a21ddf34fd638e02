#include "syntax/regex/escapes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "base/saturating.hpp"
#include "syntax/regex/surrogates.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

constexpr std::string_view kBackreference = "a backreference";

struct RefusedEscape {
  char letter;
  std::string_view construct;
  // The syntaxes that read it.
  std::string_view syntax{};
  std::string_view other_syntax{};
};

constexpr std::array<RefusedEscape, 13> kRefusedEscapes{{
    {'c', "the control escape \\c", "pcre"},
    {'g', kBackreference},
    {'h', "\\h (horizontal white space)", "pcre"},
    {'k', kBackreference},
    {'C', "\\C (any single byte)"},
    {'G', "\\G (the end of the last match)"},
    {'H', "\\H (anything but horizontal white space)", "pcre"},
    {'K', "\\K (resetting the match's start)"},
    {'N', "\\N (anything but a line feed, or a character by name)", "pcre", "python"},
    {'R', "\\R (any line break)", "pcre"},
    {'V', "\\V (anything but vertical white space)", "pcre"},
    {'X', "\\X (a grapheme cluster)"},
    {'Z', "\\Z (the end, or before a last newline; \\z is the end)", "python", "pcre"},
}};

Advice advice_on(const RefusedEscape& escape) {
  if (escape.letter == 'K') return {"a lookbehind does the same"};
  if (escape.syntax.empty()) return {};
  const Setting syntax{"syntax", std::string(escape.syntax)};
  if (escape.other_syntax.empty()) return {syntax, " reads it"};
  return {syntax, " and ", Setting{"syntax", std::string(escape.other_syntax)}, " read it"};
}

// Reads up to `most` digits. A value above the last character stays above it.
std::optional<char32_t> take_code(Cursor& cursor, char32_t base, std::size_t least,
                                  std::size_t most) {
  char32_t value = 0;
  std::size_t size = 0;
  for (const char letter : cursor.rest().substr(0, most)) {
    const bool is_hex_letter = is_among(letter | 0x20, "abcdef");
    const char32_t digit = is_hex_letter ? (letter | 0x20) - 'a' + 10 : letter - '0';
    if (digit >= (is_hex_letter ? base : std::min<char32_t>(base, 10))) break;
    value = std::min<char32_t>(value * base + digit, utf8::kInvalid);
    ++size;
  }
  if (size < least) return std::nullopt;
  cursor.skip(size);
  return value;
}

// Reads one escape. Where it is malformed, a step gives no value and leaves the cursor in place.
class EscapeParser {
 public:
  EscapeParser(Reader& reader, EscapePlace place)
      : reader_(reader), in_class_(place == EscapePlace::in_class) {}

  char32_t read() {
    cursor_.take();
    if (cursor_.done()) cursor_.fail(start_, "the pattern ends in a backslash; write \\\\ for one");
    if (cursor_.sees_digit()) return number();
    const char32_t letter = cursor_.take();
    if (letter == 'b' && in_class_ && dialect_.backspace_in_class) return '\b';
    if (is_among(letter, dialect_.character_escapes)) {
      const std::optional<char32_t> value = known(letter);
      if (value > utf8::kMaxCharacter) cursor_.fail(start_, "no character is above U+10FFFF");
      if (value) return *value;
    }
    if (is_among(letter, dialect_.refused_escapes)) refuse(letter);
    if (letter < 0x80 ? !is_letter(letter) : dialect_.escapes_non_ascii) return letter;
    if (dialect_.escapes_anything) return plain_letter(letter);
    cursor_.fail(start_,
                 fmt::format("the escape {} is not supported {}", cursor_.since(start_),
                             in_class_ ? "in a class" : fmt::format("in {}", dialect_.name)));
  }

 private:
  [[nodiscard]] Span span() const { return {start_, cursor_.offset()}; }

  [[nodiscard]] std::optional<char32_t> malformed(std::string_view needs) const {
    if (dialect_.escapes_anything) return std::nullopt;
    cursor_.fail(start_, fmt::format("{} needs {}", cursor_.since(start_).substr(0, 2), needs));
  }

  std::optional<char32_t> known(char32_t letter) {
    switch (letter) {
      case 'a': return '\a';
      case 'e': return '\x1B';
      case 'f': return '\f';
      case 'n': return '\n';
      case 'r': return '\r';
      case 't': return '\t';
      case 'v': return '\v';
      case 'c': return control();
      case 'o': return braced("{", 8);
      case 'u': return dialect_.utf16 ? utf16() : hex(4);
      case 'U': return hex(8);
      case 'N': return dialect_.braced_x ? braced("{U+", 16) : named();
      default: break;
    }
    if (dialect_.braced_x && cursor_.sees("{")) return braced("{", 16);
    return dialect_.short_x ? take_code(cursor_, 16, 0, 2) : hex(2);
  }

  std::optional<char32_t> hex(std::size_t digits) {
    const std::optional<char32_t> value = take_code(cursor_, 16, digits, digits);
    return value ? value : malformed(fmt::format("{} hexadecimal digits", digits));
  }

  std::optional<char32_t> braced(std::string_view opening, char32_t base) {
    Cursor ahead = cursor_;
    const auto value = ahead.eat(opening) ? take_code(ahead, base, 1, SIZE_MAX) : std::nullopt;
    if (!value || !ahead.eat("}")) {
      return malformed(fmt::format("'{}', {} digits and a closing '}}'", opening,
                                   base == 8 ? "octal" : "hexadecimal"));
    }
    cursor_ = ahead;
    return value;
  }

  // JSON and JavaScript spell a character above U+FFFF as a pair of surrogates.
  std::optional<char32_t> utf16() {
    if (cursor_.sees("{")) return braced("{", 16);
    const std::optional<char32_t> high = hex(4);
    Cursor ahead = cursor_;
    if (!high || !is_high_surrogate(*high) || !ahead.eat("\\u")) return high;
    const std::optional<char32_t> low = take_code(ahead, 16, 4, 4);
    if (!low || !is_low_surrogate(*low)) return high;
    cursor_ = ahead;
    return join_surrogates(*high, *low);
  }

  std::optional<char32_t> control() {
    const char32_t key = cursor_.peek();
    if (key < 0x80 && is_letter(key)) return cursor_.take() % 32;
    if (dialect_.escapes_anything) {
      if (in_class_ && (cursor_.sees_digit() || key == '_')) return cursor_.take() % 32;
      cursor_.rewind(start_ + 1);
      return '\\';
    }
    if (key >= ' ' && key <= '~') return cursor_.take() ^ 0x40;
    return malformed("a printable ASCII character after it");
  }

  std::optional<char32_t> named() {
    const std::size_t end = cursor_.rest().find('}');
    if (!cursor_.sees("{") || end == std::string_view::npos) return malformed("a name in braces");
    const std::string_view name = cursor_.rest().substr(1, end - 1);
    cursor_.skip(end + 1);
    if (const auto set = look_up(UnicodeTable::character_name, name, NameMatch::loose)) {
      return set->ranges().front().first;
    }
    cursor_.refuse(start_, "this character's name",
                   {"only those of Latin-1, Greek, punctuation and currencies are known, so write "
                    "\\u and its code"});
  }

  char32_t number() {
    const char32_t first = cursor_.peek();
    if (first != '0' && is_backreference()) {
      cursor_.take();
      cursor_.refuse(start_, kBackreference);
    }
    const std::size_t most = dialect_.escapes_anything && first > '3' ? 2 : 3;
    const std::optional<char32_t> value = take_code(cursor_, 8, 1, most);
    if (value > dialect_.max_octal) cursor_.fail(start_, "an octal escape is at most \\377");
    if (value) return *value;
    cursor_.take();
    if (dialect_.digit_escape == DigitEscape::unless_three_octal_digits) {
      cursor_.fail(start_, "8 and 9 are not octal digits");
    }
    return first;
  }

  bool is_backreference() {
    const auto has_octal = [this](std::size_t digits) {
      Cursor ahead = cursor_;
      return take_code(ahead, 8, digits, digits).has_value();
    };
    Cursor ahead = cursor_;
    std::uint64_t group = 0;
    while (ahead.sees_digit()) {
      group = saturating_add(saturating_multiply(group, 10), ahead.take() - '0');
    }
    Captures& captures = reader_.captures;
    switch (dialect_.digit_escape) {
      case DigitEscape::single_digit: return !has_octal(2);
      case DigitEscape::unless_three_octal_digits: return !in_class_ && !has_octal(3);
      case DigitEscape::if_small_or_group_came:
        return !in_class_ && (group < 10 || !has_octal(1) || group <= captures.count);
      case DigitEscape::if_group_exists: break;
    }
    if (!in_class_ && group < captures.least_number) {
      captures.least_number = group;
      captures.numbered_escape = {start_, ahead.offset()};
    }
    return false;
  }

  char32_t plain_letter(char32_t letter) {
    if (letter == 'k' && !reader_.captures.named_escape) reader_.captures.named_escape = span();
    reader_.lint.escaped_letter(span());
    return letter;
  }

  [[noreturn]] void refuse(char32_t letter) const {
    if (letter == 'g' && (cursor_.sees("<") || cursor_.sees("'"))) {
      cursor_.refuse(start_, "recursion (a call of a group)");
    }
    const RefusedEscape& escape =
        *std::ranges::find(kRefusedEscapes, static_cast<char>(letter), &RefusedEscape::letter);
    cursor_.refuse(start_, escape.construct, advice_on(escape));
  }

  Reader& reader_;
  bool in_class_;
  Cursor& cursor_ = reader_.cursor;
  const Dialect& dialect_ = reader_.dialect;
  std::size_t start_ = cursor_.offset();
};

}  // namespace

char32_t read_character_escape(Reader& reader, EscapePlace place) {
  return EscapeParser(reader, place).read();
}

void refuse_late_backreferences(const Captures& captures) {
  std::optional<Span> span;
  if (captures.has_name) span = captures.named_escape;
  if (captures.least_number <= captures.count) span = captures.numbered_escape;
  if (!span) return;
  throw Error(ErrorKind::unsupported, fmt::format("{} is not supported", kBackreference), span);
}

}  // namespace regmax::detail
