#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "language/operands/subsets.hpp"

namespace regmax::detail {

// Runs all the operands of a question at once. A tuple has a subset of each, and so ends with one
// of the automaton that must reject.
class Lockstep {
 public:
  using Tuple = std::span<const SubsetId>;

  // Both must outlive this.
  Lockstep(const OperandFacts& operands, Budget& budget)
      : budget_(&budget),
        subsets_(operands, budget),
        moves_(operands.graph.operands()),
        to_(operands.graph.operands()) {
    for (std::size_t operand = 0; operand < operands.graph.operands(); ++operand) {
      start_.push_back(subsets_.only(operands.graph.start(operand)));
    }
    if (subsets_.bounds(start_.back()).fewest == kUnreachable) start_.back() = Subsets::kEmpty;
  }

  [[nodiscard]] Subsets& subsets() { return subsets_; }
  [[nodiscard]] Tuple start() const { return start_; }

  [[nodiscard]] bool accepts(Tuple tuple) const {
    return !subsets_.accepts(tuple.back()) &&
           std::ranges::all_of(accepting(tuple), [&](SubsetId id) { return subsets_.accepts(id); });
  }

  // Bounds on the length of what is accepted from here. They cross if nothing is known to be.
  Lengths lengths_after(Tuple tuple) {
    constexpr Lengths kNone{kSaturated, 0};
    Lengths lengths;
    std::uint64_t shares = 0;
    for (const SubsetId subset : accepting(tuple)) {
      const auto [fewest, share, most] = subsets_.bounds(subset);
      if (fewest == kUnreachable || subsets_.covers(tuple.back(), subset)) return kNone;
      shares += share;
      lengths.min = std::max<std::uint64_t>({lengths.min, fewest, shares});
      if (most != kUnreachable) lengths.max = std::min<std::uint64_t>(lengths.max, most);
    }
    budget_->work(tuple.size());
    return lengths;
  }

  // Calls `visit(letter, tuple)` for each letter, in order, that all who must accept can read.
  // `from` is not used after the first call.
  template <typename Visit>
  void for_each_move(Tuple from, Visit visit) {
    for (std::size_t i = 0; i < from.size(); ++i) {
      moves_[i] = subsets_.moves(from[i]);
      budget_->work(1 + moves_[i].size());
    }
    const std::size_t last = moves_.size() - 1;
    for (const auto [letter, to] : moves_.front()) {
      to_.front() = to;
      std::size_t i = 1;
      while (i <= last && (to_[i] = take_move(moves_[i], letter)) != Subsets::kEmpty) ++i;
      if (i >= last) visit(letter, Tuple(to_));
    }
  }

 private:
  static Tuple accepting(Tuple tuple) { return tuple.first(tuple.size() - 1); }

  static SubsetId take_move(std::span<const Subsets::Move>& moves, Letter letter) {
    while (!moves.empty() && moves.front().letter < letter) moves = moves.subspan(1);
    return !moves.empty() && moves.front().letter == letter ? moves.front().to : Subsets::kEmpty;
  }

  Budget* budget_;
  Subsets subsets_;
  std::vector<SubsetId> start_;
  std::vector<std::span<const Subsets::Move>> moves_;  // those not yet passed
  std::vector<SubsetId> to_;
};

}  // namespace regmax::detail
