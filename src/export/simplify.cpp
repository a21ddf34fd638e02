#include <optional>
#include <stdexcept>
#include <vector>

#include "export/rewrite.hpp"

namespace regmax::detail {
namespace {

// Whether the count is *, +, ? or {1}. Two of these, stacked, make a third.
bool is_basic(const Count& count) { return count.min <= 1 && count.max.value_or(1) == 1; }

// An empty word is not built until it turns out to be the whole expression, and the last operand's
// count is held back until no other can join it.
class Simplifier {
 public:
  Expression run(const Expression& expression) && {
    for (NodeId node = 0; node < expression.size(); ++node) {
      switch (expression.op(node)) {
        case Op::empty_word: is_built_.push_back(false); break;
        case Op::empty_language: next_leaf().empty_language(); break;
        case Op::character: next_leaf().character(expression.set(node)); break;
        case Op::assertion: next_leaf().assertion(expression.assertion(node)); break;
        case Op::repeat: repeat(expression.count(node)); break;
        case Op::concatenate:
        case Op::alternate: combine(expression.op(node)); break;
        case Op::lookaround:
        case Op::intersect:
        case Op::complement:
        case Op::diagram: throw std::logic_error("only a plain expression is simplified");
      }
    }
    flush();
    if (!is_built_.back()) builder_.empty_word();
    return std::move(builder_).finish();
  }

 private:
  static constexpr Count kOnce{1, 1};

  void flush() {
    builder_.repeat(held_);
    held_ = kOnce;
  }

  ExpressionBuilder& next_leaf() {
    flush();
    is_built_.push_back(true);
    return builder_;
  }

  void repeat(const Count& count) {
    if (!is_built_.back()) return;
    if (is_basic(held_) && is_basic(count)) {
      held_.min *= count.min;
      if (!count.max) held_.max.reset();
    } else {
      flush();
      held_ = count;
    }
  }

  void combine(Op op) {
    const bool right = is_built_.back();
    is_built_.pop_back();
    const bool left = is_built_.back();
    is_built_.back() = left || right;
    if (left && right) {
      flush();
      op == Op::alternate ? builder_.alternate() : builder_.concatenate();
    } else if (op == Op::alternate) {
      repeat({0, 1});
    }
  }

  ExpressionBuilder builder_;
  std::vector<bool> is_built_;  // by operand
  Count held_ = kOnce;
};

}  // namespace

Expression with_plain_quantifiers(const Expression& expression) {
  return Simplifier().run(expression);
}

}  // namespace regmax::detail
