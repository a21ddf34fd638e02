#include "automaton/counters/choice.hpp"

#include <algorithm>
#include <vector>

#include "base/saturating.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// To compile a lookaround away, the product must know how far it is from each state, and a counter
// hides that. Without it, a look of n characters may cost 2^n states.
constexpr std::uint64_t kShortLook = 8;

// What is known of a subexpression.
struct Extent {
  std::uint64_t shortest = 0;
  std::uint64_t longest = 0;
  std::uint64_t greatest_count = 0;  // among its counters
  bool has_long_look = false;
};

Extent extent_of_pair(Op op, const Extent& left, const Extent& right) {
  const bool is_sequence = op == Op::concatenate;
  return {is_sequence ? saturating_add(left.shortest, right.shortest)
                      : std::min(left.shortest, right.shortest),
          is_sequence ? saturating_add(left.longest, right.longest)
                      : std::max(left.longest, right.longest),
          std::max(left.greatest_count, right.greatest_count),
          left.has_long_look || right.has_long_look};
}

class CounterChoice {
 public:
  CounterChoice(const Pattern& pattern, std::uint64_t least_count)
      : expression_(expression_of(pattern)),
        has_reverse_strand_(pattern.options().dna),
        least_count_(least_count) {}

  std::map<NodeId, RepeatCounter> run() && {
    for (NodeId node = 0; node < expression_.size(); ++node) {
      poll_cancel_after(1);
      const Extent extent = take(node);
      extents_.push_back(extent);
    }
    return std::move(counters_);
  }

 private:
  Extent pop() {
    const Extent top = extents_.back();
    extents_.pop_back();
    return top;
  }

  Extent take(NodeId node) {
    switch (const Op op = expression_.op(node)) {
      case Op::empty_language:
      case Op::empty_word:
      case Op::assertion: break;
      case Op::character: return {1, 1};
      case Op::concatenate:
      case Op::alternate:
      case Op::intersect: {
        const Extent right = pop();
        return extent_of_pair(op, pop(), right);
      }
      case Op::repeat: return take_repeat(node, pop());
      case Op::lookaround: return take_look(node, pop());
      case Op::complement: return {0, kSaturated, 0, pop().has_long_look};
      case Op::diagram: return {0, kSaturated};
    }
    return {};
  }

  Extent take_repeat(NodeId node, const Extent& body) {
    const Count& count = expression_.count(node);
    Extent extent = body;
    extent.shortest = saturating_multiply(body.shortest, count.min);
    extent.longest = saturating_multiply(body.longest, count.max.value_or(kSaturated));
    const std::uint64_t copies = count.max.value_or(count.min);
    if (copies >= least_count_ && copies > body.greatest_count && copies < RepeatCounter::kNoMax &&
        body.shortest > 0 && !body.has_long_look && !is_behind_long_look_) {
      counters_[node] = {static_cast<std::uint32_t>(std::max<std::uint64_t>(count.min, 1)),
                         static_cast<std::uint32_t>(count.max.value_or(RepeatCounter::kNoMax)),
                         body.shortest, body.longest};
      extent.greatest_count = copies;
    }
    return extent;
  }

  Extent take_look(NodeId node, const Extent& body) {
    const Lookaround kind = expression_.lookaround(node);
    const bool is_behind = kind == Lookaround::behind || kind == Lookaround::not_behind;
    const bool is_long = body.longest > kShortLook || body.has_long_look;
    if (is_long && (is_behind || body.has_long_look)) counters_.clear();
    if (is_long && has_reverse_strand_) is_behind_long_look_ = true;
    return {.has_long_look = is_long};
  }

  const Expression& expression_;
  bool has_reverse_strand_;
  std::uint64_t least_count_;
  bool is_behind_long_look_ = false;  // on the reverse strand, where later nodes come first
  std::vector<Extent> extents_;       // of the operands that wait for their operator
  std::map<NodeId, RepeatCounter> counters_;
};

}  // namespace

std::map<NodeId, RepeatCounter> choose_counters(const Pattern& pattern, std::uint64_t least_count) {
  if (!expression_of(pattern).has(Op::repeat)) return {};
  return CounterChoice(pattern, least_count).run();
}

}  // namespace regmax::detail
