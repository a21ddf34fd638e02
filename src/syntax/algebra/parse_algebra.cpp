// The notation of formal-language courses, in reverse Polish and in infix order.

#include <fmt/format.h>

#include <charconv>

#include "base/utf8.hpp"
#include "syntax/algebra.hpp"
#include "syntax/algebra/algebra_leaves.hpp"
#include "syntax/cursor.hpp"
#include "syntax/infix.hpp"
#include "syntax/parse.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

constexpr std::u32string_view kSuperscriptDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

bool is_one_of(char32_t value, std::u32string_view values) {
  return values.find(value) != std::u32string_view::npos;
}

class TextbookParser {
 public:
  TextbookParser(std::string_view source, ParseContext& context)
      : cursor_(source),
        context_(context),
        leaves_(Syntax::textbook, context),
        infix_(context.builder()) {}

  Expression run() && {
    for (skip_spaces(); !cursor_.done(); skip_spaces()) read_symbol();
    if (!after_operand_) {
      cursor_.fail(cursor_.offset(), "the pattern ends where an operand is expected");
    }
    Expression expression = std::move(infix_).finish();
    leaves_.warn_of_other_meanings(expression);
    return expression;
  }

 private:
  // Whether `value` is one of `signs`, and the alphabet does not make it a letter.
  [[nodiscard]] bool is_sign(char32_t value, std::u32string_view signs) const {
    return is_one_of(value, signs) && !context_.lists(value);
  }

  // Text that is copied from a web page or a PDF may have spaces of no width.
  void skip_spaces() {
    while (!cursor_.done() && (is_white_space(cursor_.peek()) ||
                               is_sign(cursor_.peek(), U"\u200B\u200C\u200D\u2060\uFEFF"))) {
      cursor_.take();
    }
  }

  // The ASCII operator that `written` stands for, or else itself.
  [[nodiscard]] char32_t symbol_of(char32_t written) const {
    return is_sign(written, U"⋆＊") ? U'*' : plain_operator(written);
  }

  void read_symbol() {
    const std::size_t start = cursor_.offset();
    const char32_t written = cursor_.take();
    const char32_t symbol = symbol_of(written);
    const bool is_difference = is_sign(written, U"-\\−–∖");
    const bool is_superscript = is_sign(written, U"⁺") || is_sign(written, kSuperscriptDigits);
    const Span span{start, cursor_.offset()};
    if (!after_operand_ && (is_difference || is_superscript || is_one_of(symbol, U"*^.+|&)"))) {
      cursor_.fail(start, fmt::format("'{}' needs an operand before it", cursor_.since(start)));
    }
    after_operand_ = !is_difference && !is_one_of(symbol, U".+|&~(");
    if (is_difference) return infix_.next_subtrahend(span);
    if (is_superscript)
      return infix_.repeat(written == U'⁺' ? Count{.min = 1} : read_superscript(start));
    switch (symbol) {
      case '*': infix_.repeat({}); break;
      case '^': infix_.repeat(read_exponent(start)); break;
      case '.': break;
      case '+':
      case '|': infix_.next_alternative(); break;
      case '&': infix_.next_conjunct(span); break;
      case '~': infix_.complement_next(span); break;
      case '(': infix_.open_group(start); break;
      case ')': infix_.close_group(start); break;
      default: leaves_.push(written, span, infix_.next_operand());
    }
  }

  // The number whose first digit is at `start`.
  Count read_superscript(std::size_t start) {
    cursor_.rewind(start);
    std::uint64_t number = 0;
    while (is_sign(cursor_.peek(), kSuperscriptDigits)) {
      const std::uint64_t digit = kSuperscriptDigits.find(cursor_.take());
      if (number > (UINT64_MAX - digit) / 10) refuse_large_exponent(start);
      number = 10 * number + digit;
    }
    return {number, number};
  }

  [[noreturn]] void refuse_large_exponent(std::size_t start) const {
    cursor_.fail(start, "this exponent passes the limit of 64 bits", ErrorKind::limit);
  }

  // What follows the '^' at `start`: *, + or a number, bare or in braces as TeX has them.
  Count read_exponent(std::size_t start) {
    skip_spaces();
    const bool is_braced = cursor_.eat("{");
    skip_spaces();
    Count count;
    if (const char32_t sign = symbol_of(cursor_.peek()); sign == '*' || sign == '+') {
      cursor_.take();
      count.min = sign == '+' ? 1 : 0;
    } else {
      count.min = read_number(start);
      count.max = count.min;
      if (!is_braced) warn_of_swallowed_letters(start);
    }
    skip_spaces();
    if (is_braced && !cursor_.eat("}")) cursor_.fail(start, "missing '}' for this exponent");
    return count;
  }

  std::uint64_t read_number(std::size_t start) {
    const std::string_view rest = cursor_.rest();
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
    cursor_.skip(end - rest.data());
    if (error == std::errc::result_out_of_range) refuse_large_exponent(start);
    if (error != std::errc{}) cursor_.fail(start, "'^' needs '*', '+' or a number after it");
    return number;
  }

  // Over the alphabet 01, 0^21 may well mean 001.
  void warn_of_swallowed_letters(std::size_t start) {
    const std::string_view exponent = cursor_.since(start);
    const std::string_view digits = exponent.substr(exponent.find_first_of("0123456789"));
    if (digits.size() < 2 || !context_.lists(digits.back())) return;
    context_.warn({start, cursor_.offset()},
                  fmt::format("the exponent is read as {}, though {} is also a letter", digits,
                              digits.back()),
                  {"put the exponent in braces, as in ^{2}"});
  }

  Cursor cursor_;
  ParseContext& context_;
  AlgebraLeaves leaves_;
  InfixBuilder infix_;
  bool after_operand_ = false;
};

}  // namespace

Expression parse_rpn(std::string_view source, ParseContext& context) {
  ExpressionBuilder builder = context.builder();
  AlgebraLeaves leaves(Syntax::rpn, context);
  Cursor cursor(source);
  while (!cursor.done()) {
    const std::size_t start = cursor.offset();
    const char32_t written = cursor.take();
    const char32_t symbol = plain_operator(written);
    const Span span{start, cursor.offset()};
    if (symbol == '*' || symbol == '~') {
      if (builder.operands() < 1) {
        cursor.fail(start, fmt::format("'{}' needs an operand before it", cursor.since(start)));
      }
      symbol == '*' ? builder.repeat({}) : builder.complement(span);
    } else if (symbol == '.' || symbol == '+' || symbol == '&') {
      if (builder.operands() < 2) {
        cursor.fail(start, fmt::format("'{}' needs two operands before it", cursor.since(start)));
      }
      if (symbol == '.') builder.concatenate();
      if (symbol == '+') builder.alternate();
      if (symbol == '&') builder.intersect(span);
    } else if (!is_white_space(symbol)) {
      leaves.push(written, span, builder);
    }
  }
  if (builder.operands() == 0) {
    cursor.fail(0, fmt::format("the pattern is empty; the empty word is written {}",
                               context.lists('1') ? "ε" : "1"));
  }
  if (builder.operands() > 1) {
    cursor.fail(cursor.offset(), fmt::format("{} operands are left over; join them with '.' or '+'",
                                             builder.operands()));
  }
  Expression expression = std::move(builder).finish();
  leaves.warn_of_other_meanings(expression);
  return expression;
}

Expression parse_textbook(std::string_view source, ParseContext& context) {
  return TextbookParser(source, context).run();
}

}  // namespace regmax::detail
