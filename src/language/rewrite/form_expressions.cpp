// From an expression to its normal form, and back.

#include <algorithm>
#include <utility>

#include "base/cancel.hpp"
#include "language/rewrite/normal_forms.hpp"

namespace regmax::detail {

bool NormalForms::can_hold(const Expression& expression) {
  return std::ranges::none_of(
      std::initializer_list<Op>{Op::lookaround, Op::intersect, Op::complement, Op::diagram},
      [&](Op op) { return expression.has(op); });
}

// The operands of a chain such as `a|b|c` wait on the stack until its top joins them all at once.
Form NormalForms::add(const Expression& expression) {
  std::vector<bool> is_inside_chain(expression.size());
  for (NodeId node = 0; node < expression.size(); ++node) {
    poll_cancel_after(1);
    if (operand_count(expression.op(node)) < 2) continue;
    for (const NodeId operand : {expression.left(node), Expression::right(node)}) {
      is_inside_chain[operand] = expression.op(operand) == expression.op(node);
    }
  }
  std::vector<Form> of_set;
  for (const CharSet& members : expression.sets()) of_set.push_back(set(members));

  std::vector<Form> stack;
  std::vector<std::size_t> starts;  // where each subexpression that waits begins on the stack
  const auto push = [&](Form form) {
    starts.push_back(stack.size());
    stack.push_back(form);
  };
  for (NodeId node = 0; node < expression.size(); ++node) {
    poll_cancel_after(2);
    switch (const Op op = expression.op(node)) {
      case Op::empty_language: push(choice({})); break;
      case Op::empty_word: push(sequence({})); break;
      case Op::character: push(of_set[expression.set_id(node)]); break;
      case Op::assertion: push(assertion(expression.assertion(node))); break;
      case Op::repeat: stack.back() = repeat(stack.back(), expression.count(node)); break;
      case Op::concatenate:
      case Op::alternate: {
        starts.pop_back();
        if (is_inside_chain[node]) break;
        const std::span<const Form> chain = std::span(stack).subspan(starts.back());
        stack[starts.back()] = op == Op::concatenate ? sequence(chain) : choice(chain);
        stack.resize(starts.back() + 1);
        break;
      }
      case Op::lookaround:
      case Op::intersect:
      case Op::complement:
      case Op::diagram: break;  // `can_hold` has ruled these out.
    }
  }
  return stack.back();
}

Expression NormalForms::expression(Form form) const {
  ExpressionBuilder builder;
  // A form, and how many of its operands have been built.
  for (std::vector<std::pair<Form, std::size_t>> path{{form, 0}}; !path.empty();) {
    const Form top = path.back().first;
    const std::size_t built = path.back().second++;
    std::span<const std::uint32_t> own = table_[top].subspan(1);
    switch (kind(top)) {
      case Kind::set: builder.character(*sets_[std::exchange(own, {}).front()]); break;
      case Kind::assertion: builder.assertion(Assertion(std::exchange(own, {}).front())); break;
      case Kind::repeat:
        own = own.first(1);
        if (built == 1) builder.repeat(power(top).count);
        break;
      case Kind::sequence:
        if (own.empty()) builder.empty_word();
        if (built >= 2) builder.concatenate();
        break;
      case Kind::choice:
        if (own.empty()) builder.empty_language();
        if (built >= 2) builder.alternate();
        break;
    }
    if (built < own.size()) {
      path.emplace_back(own[built], 0);
    } else {
      path.pop_back();
    }
  }
  return std::move(builder).finish();
}

}  // namespace regmax::detail
