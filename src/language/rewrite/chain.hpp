#pragma once

#include <vector>

#include "base/cancel.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// What the binary operator `op` joins at `root`, from the left and however it is bracketed:
// `a`, `b*` and `c` for the concatenation `a(b*c)`. Only the root, if that is another operator.
inline std::vector<NodeId> chain_of(const Expression& expression, NodeId root, Op op) {
  std::vector<NodeId> chain;
  for (std::vector<NodeId> stack{root}; !stack.empty();) {
    poll_cancel_after(1);
    const NodeId node = stack.back();
    stack.pop_back();
    if (expression.op(node) == op) {
      stack.insert(stack.end(), {Expression::right(node), expression.left(node)});
    } else {
      chain.push_back(node);
    }
  }
  return chain;
}

inline std::vector<NodeId> chain_of(const Expression& expression, Op op) {
  return chain_of(expression, expression.root(), op);
}

}  // namespace regmax::detail
