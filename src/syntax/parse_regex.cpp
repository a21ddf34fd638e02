// RE2's syntax with RE2's meaning, plus \uXXXX, (?<name>…) and counts above 1,000.

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <utility>
#include <vector>

#include "syntax/cursor.hpp"
#include "syntax/infix.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/parse_class.hpp"
#include "syntax/parse_regex.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

struct Flags {
  LetterCase letter_case = LetterCase::exact;
  bool multi_line = false;
  bool dot_matches_newline = false;
};

constexpr std::array<std::pair<std::string_view, Assertion>, 4> kAssertionEscapes{{
    {"\\A", Assertion::text_start},
    {"\\z", Assertion::text_end},
    {"\\b", Assertion::word_boundary},
    {"\\B", Assertion::not_word_boundary},
}};

constexpr std::array<std::pair<std::string_view, Lookaround>, 4> kLookarounds{{
    {"=", Lookaround::ahead},
    {"!", Lookaround::not_ahead},
    {"<=", Lookaround::behind},
    {"<!", Lookaround::not_behind},
}};

// What other engines allow after "(?".
constexpr std::array<std::pair<std::string_view, std::string_view>, 8> kRefusedGroups{{
    {">", "an atomic group"},
    {"P=", "a backreference"},
    {"P>", "recursion"},
    {"R", "recursion"},
    {"&", "recursion"},
    {"(", "a conditional"},
    {"|", "a branch reset group"},
    {"#", "a comment group"},
}};

// Reads decimal digits; as in RE2, a leading zero makes them no number.
std::string_view take_number(Cursor& cursor) {
  const std::size_t start = cursor.offset();
  if (!cursor.eat("0")) {
    while (cursor.peek() >= '0' && cursor.peek() <= '9') cursor.take();
  }
  return cursor.since(start);
}

class RegexParser {
 public:
  RegexParser(std::string_view source, ParseContext& context)
      : context_(context),
        cursor_(source),
        infix_(context.builder()),
        flags_{.letter_case = context.letter_case()} {}

  Expression parse() && {
    while (!cursor_.done()) {
      if (!repeat()) term();
    }
    return std::move(infix_).finish();
  }

 private:
  void term() {
    const std::size_t start = cursor_.offset();
    if (cursor_.sees("\\")) return escape();
    if (cursor_.sees("[")) {
      return infix_.next_operand().character(classes_.bracket(flags_.letter_case));
    }
    if (context_.options().boolean) {
      if (cursor_.eat("&")) return infix_.next_conjunct({start, start + 1});
      if (cursor_.eat("~")) {
        if (!cursor_.sees("(")) cursor_.fail(start, "'~' needs a group after it");
        return infix_.complement_next({start, start + 1});
      }
    }
    switch (const char32_t symbol = cursor_.take()) {
      case '(': return open_group(start);
      case ')': return close_group(start);
      case '|': return infix_.next_alternative();
      case '.': return infix_.next_operand().character(dot());
      case '^': return assertion(flags_.multi_line ? Assertion::line_start : Assertion::text_start);
      case '$': return assertion(flags_.multi_line ? Assertion::line_end : Assertion::text_end);
      default: return literal(symbol);
    }
  }

  void literal(char32_t value) {
    if (!context_.options().dna) return infix_.next_operand().literal(value, flags_.letter_case);
    context_.literal(infix_.next_operand(), value, {cursor_.offset() - 1, cursor_.offset()});
  }
  void assertion(Assertion kind) { infix_.next_operand().assertion(kind); }

  [[nodiscard]] const CharSet& dot() const {
    static const CharSet all = CharSet::all();
    static const CharSet all_but_newline = CharSet('\n').complement();
    return flags_.dot_matches_newline ? all : all_but_newline;
  }

  void escape() {
    for (const auto& [spelling, kind] : kAssertionEscapes) {
      if (cursor_.eat(spelling)) return assertion(kind);
    }
    if (cursor_.eat("\\Q")) {
      while (!cursor_.done() && !cursor_.eat("\\E")) literal(cursor_.take());
    } else if (const CharSet* set = classes_.named_escape(flags_.letter_case)) {
      infix_.next_operand().character(*set);
    } else {
      literal(classes_.literal_escape());
    }
  }

  // Reads a quantifier and applies it, if one comes next.
  bool repeat() {
    const std::size_t start = cursor_.offset();
    const std::optional<Count> count = quantifier();
    if (!count) return false;
    if (!infix_.has_operand()) {
      cursor_.fail(start, fmt::format("'{}' has nothing to repeat", cursor_.since(start)));
    }
    if (cursor_.eat("+")) cursor_.refuse(start, "a possessive quantifier");
    cursor_.eat("?");  // A lazy quantifier gives the same language.
    if (quantifier()) cursor_.fail(start, "a quantifier cannot follow another; group the first");
    infix_.repeat(*count);
    return true;
  }

  std::optional<Count> quantifier() {
    if (cursor_.eat("*")) return Count{0, std::nullopt};
    if (cursor_.eat("+")) return Count{1, std::nullopt};
    if (cursor_.eat("?")) return Count{0, 1};
    return cursor_.sees("{") ? braced_count() : std::nullopt;
  }

  // {n}, {n,} or {n,m}. Any other brace is a literal.
  std::optional<Count> braced_count() {
    const std::size_t start = cursor_.offset();
    Cursor ahead = cursor_;
    ahead.take();
    const std::string_view min = take_number(ahead);
    const std::string_view max = ahead.eat(",") ? take_number(ahead) : min;
    if (min.empty() || !ahead.eat("}")) return std::nullopt;
    cursor_ = ahead;

    const auto value_of = [&](std::string_view digits) {
      std::uint64_t value = 0;
      if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{}) {
        cursor_.fail(start, "this count passes the limit of 64 bits", ErrorKind::limit);
      }
      return value;
    };
    Count count{.min = value_of(min)};
    if (!max.empty()) count.max = value_of(max);
    if (count.max && *count.max < count.min) {
      cursor_.fail(start, "this count's maximum is below its minimum");
    }
    return count;
  }

  void open_group(std::size_t start) {
    const Flags outer = flags_;
    if (cursor_.eat("?")) {
      for (const auto& [spelling, kind] : kLookarounds) {
        if (!cursor_.eat(spelling)) continue;
        outer_flags_.push_back(outer);
        return infix_.open_lookaround(kind, {start, cursor_.offset()});
      }
      for (const auto& [spelling, construct] : kRefusedGroups) {
        if (cursor_.eat(spelling)) cursor_.refuse(start, construct);
      }
      if (cursor_.eat("P<") || cursor_.eat("<")) {
        group_name(start);
      } else {
        set_flags(start);
        if (cursor_.take() == ')') return;  // They last to the end of the enclosing group.
      }
    }
    outer_flags_.push_back(outer);
    infix_.open_group(start);
  }

  void close_group(std::size_t start) {
    infix_.close_group(start);
    flags_ = outer_flags_.back();
    outer_flags_.pop_back();
  }

  void group_name(std::size_t start) {
    do {
      if (!is_group_name_character(cursor_.take())) {
        cursor_.fail(start, "a group's name is letters, digits and '_', closed by '>'");
      }
    } while (!cursor_.eat(">"));
  }

  // Reads flags such as "i-s", up to ':' or ')'.
  void set_flags(std::size_t start) {
    bool on = true;
    while (!cursor_.sees(":") && !cursor_.sees(")")) {
      if (cursor_.done()) cursor_.fail(start, "missing ')' for this group");
      const std::size_t flag_start = cursor_.offset();
      switch (const char32_t flag = cursor_.take()) {
        case 'i': flags_.letter_case = on ? LetterCase::ignored : LetterCase::exact; break;
        case 'm': flags_.multi_line = on; break;
        case 's': flags_.dot_matches_newline = on; break;
        case 'U': break;  // It swaps greedy and lazy, which give the same language.
        case '-':
          if (!on || cursor_.sees(":") || cursor_.sees(")")) {
            cursor_.fail(flag_start, "'-' may stand once, before the flags that it clears");
          }
          on = false;
          break;
        default:
          cursor_.fail(flag_start,
                       fmt::format("the flag {} is not supported; the flags are i, m, s and U",
                                   describe_character(flag)),
                       ErrorKind::unsupported);
      }
    }
  }

  ParseContext& context_;
  Cursor cursor_;
  ClassParser classes_{cursor_, context_.options().dna};
  InfixBuilder infix_;
  Flags flags_;
  std::vector<Flags> outer_flags_;
};

}  // namespace

Expression parse_regex(std::string_view source, ParseContext& context) {
  return RegexParser(source, context).parse();
}

}  // namespace regmax::detail
