#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "language/operands/reduced_subsets.hpp"

namespace regmax::detail {

// Runs all the operands of a question on the same word. Its state is a tuple with a subset of each
// accepting operand, and last a subset of the rejecting one.
class Lockstep {
 public:
  using Tuple = std::span<const SubsetId>;

  // The arguments must outlive this.
  Lockstep(const OperandFacts& operands, Budget& budget)
      : budget_(&budget),
        subsets_(operands, budget),
        moves_(operands.graph.operands()),
        to_(operands.graph.operands()) {
    for (std::size_t operand = 0; operand < operands.graph.operands(); ++operand) {
      start_.push_back(subsets_.singleton(operands.graph.start(operand)));
    }
    if (subsets_.bounds(start_.back()).min_length == kUnreachable)
      start_.back() = ReducedSubsets::kEmpty;
  }

  [[nodiscard]] ReducedSubsets& subsets() { return subsets_; }
  [[nodiscard]] Tuple start() const { return start_; }

  [[nodiscard]] bool accepts(Tuple tuple) const {
    return !subsets_.accepts(tuple.back()) &&
           std::ranges::all_of(accepting(tuple), [&](SubsetId id) { return subsets_.accepts(id); });
  }

  // Bounds on the length of the words that lead from `tuple` to an answer. If it is clear that
  // there are none, `min` is greater than `max`.
  Lengths lengths_after(Tuple tuple) {
    constexpr Lengths kNone{kSaturated, 0};
    Lengths lengths;
    std::uint64_t total_cost = 0;
    for (const SubsetId subset : accepting(tuple)) {
      const auto [min_length, cost, max_length] = subsets_.bounds(subset);
      if (min_length == kUnreachable || subsets_.subsumes(tuple.back(), subset)) return kNone;
      total_cost += cost;
      lengths.min = std::max<std::uint64_t>({lengths.min, min_length, total_cost});
      if (max_length != kUnreachable)
        lengths.max = std::min<std::uint64_t>(lengths.max, max_length);
    }
    budget_->work(tuple.size());
    return lengths;
  }

  // Calls `visit(letter, tuple)` for each letter, in order, that every accepting operand can read.
  // `visit` may invalidate `from`.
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
      while (i <= last && (to_[i] = take_move(moves_[i], letter)) != ReducedSubsets::kEmpty) ++i;
      if (i >= last) visit(letter, Tuple(to_));
    }
  }

 private:
  static Tuple accepting(Tuple tuple) { return tuple.first(tuple.size() - 1); }

  // Skips the moves on earlier letters, and returns where `letter` leads.
  static SubsetId take_move(std::span<const ReducedSubsets::Move>& moves, Letter letter) {
    while (!moves.empty() && moves.front().letter < letter) moves = moves.subspan(1);
    return !moves.empty() && moves.front().letter == letter ? moves.front().to
                                                            : ReducedSubsets::kEmpty;
  }

  Budget* budget_;
  ReducedSubsets subsets_;
  std::vector<SubsetId> start_;
  std::vector<std::span<const ReducedSubsets::Move>>
      moves_;  // For each operand, the moves still to come.
  std::vector<SubsetId> to_;
};

}  // namespace regmax::detail
