// α in its plainest form, a valid string over "abc1.+*". A subexpression is a piece of that string.
#pragma once

#include <cstddef>
#include <string_view>

namespace regmax::detail {

constexpr int arity(char symbol) {
  if (symbol == '.' || symbol == '+') return 2;
  return symbol == '*' ? 1 : 0;
}

// The subexpression that ends just before `end`.
constexpr std::string_view operand_before(std::string_view rpn, std::size_t end) {
  std::size_t start = end;
  for (int missing = 1; missing > 0;) missing += arity(rpn[--start]) - 1;
  return rpn.substr(start, end - start);
}

struct Operands {
  std::string_view left;  // empty for a star
  std::string_view right;
};

// `rpn` ends in an operator.
constexpr Operands operands_of(std::string_view rpn) {
  const std::string_view right = operand_before(rpn, rpn.size() - 1);
  return {rpn.substr(0, rpn.size() - right.size() - 1), right};
}

}  // namespace regmax::detail
