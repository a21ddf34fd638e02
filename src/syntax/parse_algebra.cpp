// The notation of formal-language courses, in reverse Polish and in infix order.

#include <fmt/core.h>

#include <vector>

#include "syntax/cursor.hpp"
#include "syntax/infix.hpp"
#include "syntax/parse.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

void push_leaf(const Cursor& cursor, std::size_t start, char32_t symbol, LetterCase letter_case,
               ExpressionBuilder& builder) {
  if (symbol == '0') {
    builder.empty_language();
  } else if (symbol == '1') {
    builder.empty_word();
  } else if (is_letter(symbol)) {
    builder.literal(symbol, letter_case);
  } else {
    cursor.fail(start, fmt::format("unexpected {}: this syntax has letters, 0, 1, '.', '+' and '*'",
                                   describe_character(symbol)));
  }
}

}  // namespace

char32_t plain_symbol(char32_t value) {
  switch (value) {
    case U'∗': return '*';
    case U'·':
    case U'⋅': return '.';
    case U'ε':
    case U'ϵ': return '1';
    case U'∅': return '0';
    default: return value;
  }
}

bool is_algebra_letter(char32_t value) { return is_letter(value) && plain_symbol(value) == value; }

Expression parse_rpn(std::string_view source, LetterCase letter_case) {
  ExpressionBuilder builder;
  Cursor cursor(source);
  while (!cursor.done()) {
    const std::size_t start = cursor.offset();
    const char32_t symbol = plain_symbol(cursor.take());
    if (symbol == '*') {
      if (builder.operands() < 1) cursor.fail(start, "'*' needs an operand before it");
      builder.repeat({});
    } else if (symbol == '.' || symbol == '+') {
      if (builder.operands() < 2) {
        cursor.fail(start, fmt::format("'{}' needs two operands before it", cursor.since(start)));
      }
      symbol == '.' ? builder.concatenate() : builder.alternate();
    } else if (!is_white_space(symbol)) {
      push_leaf(cursor, start, symbol, letter_case, builder);
    }
  }
  if (builder.operands() == 0) cursor.fail(0, "the pattern is empty; the empty word is written 1");
  if (builder.operands() > 1) {
    cursor.fail(cursor.offset(), fmt::format("{} operands are left over; join them with '.' or '+'",
                                             builder.operands()));
  }
  return std::move(builder).finish();
}

Expression parse_textbook(std::string_view source, LetterCase letter_case) {
  InfixBuilder infix;
  Cursor cursor(source);
  bool after_operand = false;
  const auto need_operand = [&](std::size_t start) {
    if (after_operand) return;
    cursor.fail(start, start == source.size()
                           ? "the pattern ends where an operand is expected"
                           : fmt::format("'{}' needs an operand before it", cursor.since(start)));
  };
  while (!cursor.done()) {
    const std::size_t start = cursor.offset();
    const char32_t symbol = plain_symbol(cursor.take());
    if (is_white_space(symbol)) continue;
    if (symbol == '*') {
      need_operand(start);
      infix.repeat({});
    } else if (symbol == '.' || symbol == '+') {
      need_operand(start);
      if (symbol == '+') infix.next_alternative();
    } else if (symbol == '(') {
      infix.open_group(start);
    } else if (symbol == ')') {
      need_operand(start);
      infix.close_group(start);
    } else {
      push_leaf(cursor, start, symbol, letter_case, infix.next_operand());
    }
    after_operand = symbol != '.' && symbol != '+' && symbol != '(';
  }
  need_operand(cursor.offset());
  return std::move(infix).finish();
}

}  // namespace regmax::detail
