#include <stdexcept>
#include <vector>

#include "base/saturating.hpp"
#include "export/rewrite.hpp"
#include "syntax/print.hpp"

namespace regmax::detail {
namespace {

// x{2,4} is xx(x+1)(x+1), and x{2,} is xxx*.
std::uint64_t copies(const Count& count) {
  return count.max.value_or(saturating_add(count.min, 1));
}

// The length of the unrolled expression in textbook syntax, less its parentheses and with a byte
// for each class: no syntax is shorter.
std::uint64_t least_size(const Expression& expression) {
  std::vector<std::uint64_t> sizes(expression.size(), 1);
  for (NodeId node = 0; node < expression.size(); ++node) {
    const Op op = expression.op(node);
    if (op == Op::concatenate || op == Op::alternate) {
      const std::uint64_t right =
          saturating_add(sizes[Expression::right(node)], op == Op::alternate ? 1 : 0);
      sizes[node] = saturating_add(sizes[expression.left(node)], right);
    } else if (op == Op::repeat && expression.count(node).max != 0) {
      const Count& count = expression.count(node);
      sizes[node] =
          saturating_add(saturating_multiply(sizes[Expression::body(node)], copies(count)),
                         count.max ? saturating_multiply(*count.max - count.min, 2) : 1);
    }
  }
  return sizes.back();
}

class Unroller {
 public:
  explicit Unroller(const Expression& expression) : expression_(expression) {
    builder_.set_alphabet(expression.alphabet());
  }

  Expression run() && {
    steps_.push_back({.node = expression_.root(), .at_start = true, .at_end = true});
    while (!steps_.empty()) {
      const Step step = steps_.back();
      steps_.pop_back();
      switch (expression_.op(step.node)) {
        case Op::empty_language: builder_.empty_language(); break;
        case Op::empty_word: builder_.empty_word(); break;
        case Op::character: builder_.character(expression_.set(step.node)); break;
        case Op::assertion:
          always_holds(step) ? builder_.empty_word()
                             : builder_.assertion(expression_.assertion(step.node));
          break;
        case Op::concatenate:
        case Op::alternate: combine(step); break;
        case Op::repeat: repeat(step); break;
        case Op::lookaround:
        case Op::intersect:
        case Op::complement:
        case Op::diagram: throw std::logic_error("only a plain expression is unrolled");
      }
    }
    return std::move(builder_).finish();
  }

 private:
  struct Step {
    NodeId node;
    std::uint32_t built = 0;  // operands, or copies of the body
    bool at_start = false;    // nothing can come before the node in a word
    bool at_end = false;      // nor after it
  };

  [[nodiscard]] bool always_holds(const Step& step) const {
    if (expression_.op(step.node) != Op::assertion) return false;
    switch (expression_.assertion(step.node)) {
      case Assertion::text_start:
      case Assertion::line_start: return step.at_start;
      case Assertion::text_end:
      case Assertion::line_end: return step.at_end;
      default: return false;
    }
  }

  void combine(Step step) {
    const bool is_sum = expression_.op(step.node) == Op::alternate;
    if (step.built > 0) return is_sum ? builder_.alternate() : builder_.concatenate();
    const Step left{expression_.left(step.node), 0, step.at_start, step.at_end && is_sum};
    const Step right{Expression::right(step.node), 0, step.at_start && is_sum, step.at_end};
    if (!is_sum && always_holds(left)) {
      steps_.push_back({right.node, 0, step.at_start, step.at_end});
    } else if (!is_sum && always_holds(right)) {
      steps_.push_back({left.node, 0, step.at_start, step.at_end});
    } else {
      step.built = 2;
      steps_.insert(steps_.end(), {step, right, left});
    }
  }

  void repeat(Step step) {
    const Count& count = expression_.count(step.node);
    if (count.max == 0) return builder_.empty_word();
    if (step.built > count.min && !count.max) builder_.repeat({});
    if (step.built > count.min && count.max) {
      builder_.empty_word();
      builder_.alternate();
    }
    if (step.built > 1) builder_.concatenate();
    if (step.built == copies(count)) return;
    ++step.built;
    const bool is_only_copy = count.max == 1;
    steps_.push_back(step);
    steps_.push_back({Expression::body(step.node), 0, step.at_start && is_only_copy,
                      step.at_end && is_only_copy});
  }

  const Expression& expression_;
  ExpressionBuilder builder_;
  std::vector<Step> steps_;
};

}  // namespace

Expression unrolled(const Expression& expression) {
  if (least_size(expression) > kMaxPatternSize) refuse_long_output();
  return Unroller(expression).run();
}

}  // namespace regmax::detail
