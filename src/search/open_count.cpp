#include "search/open_count.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/saturating.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// An expression whose words have one length, but for at most one open repeat that is not itself
// repeated or one of several alternatives.
struct Shape {
  std::uint64_t least_length = 0;
  std::optional<NodeId> open;
};

std::optional<Shape> combined(Op op, const Shape& left, const Shape& right) {
  if (op == Op::alternate) {
    const bool is_fixed = !left.open && !right.open && left.least_length == right.least_length;
    return is_fixed ? std::optional(left) : std::nullopt;
  }
  if (left.open && right.open) return std::nullopt;
  return Shape{saturating_add(left.least_length, right.least_length),
               left.open ? left.open : right.open};
}

std::optional<Shape> repeated(const Shape& body, NodeId node, const Count& count) {
  if (body.open || body.least_length == 0 || (count.max && *count.max != count.min))
    return std::nullopt;
  return Shape{saturating_multiply(body.least_length, count.min),
               count.max ? std::nullopt : std::optional(node)};
}

std::optional<Shape> shape_of(const Expression& expression) {
  std::vector<Shape> stack;
  const auto pop = [&] {
    const Shape top = stack.back();
    stack.pop_back();
    return top;
  };
  for (NodeId node = 0; node < expression.size(); ++node) {
    std::optional<Shape> shape;
    switch (const Op op = expression.op(node)) {
      case Op::empty_language:
      case Op::empty_word:
      case Op::assertion: shape = Shape{0}; break;
      case Op::character: shape = Shape{1}; break;
      case Op::lookaround:
        pop();
        shape = Shape{0};
        break;
      case Op::repeat: shape = repeated(pop(), node, expression.count(node)); break;
      case Op::concatenate:
      case Op::alternate: {
        const Shape right = pop();
        shape = combined(op, pop(), right);
        break;
      }
      case Op::intersect:
      case Op::complement:
      case Op::diagram: break;
    }
    if (!shape) return std::nullopt;
    stack.push_back(*shape);
  }
  return stack.back();
}

}  // namespace

LongMatchesOf without_open_count(const Pattern& pattern, Of of) {
  const Expression& expression = expression_of(pattern);
  const std::optional<Shape> shape = of == Of::word ? shape_of(expression) : std::nullopt;
  if (!shape || !shape->open || expression.count(*shape->open).min <= 1) return {pattern};
  return {ParsedPattern::with(pattern, expression.with_count(*shape->open, {.min = 1})),
          shape->least_length};
}

}  // namespace regmax::detail
