#include "language/operands/reduced_subsets.hpp"

#include <algorithm>
#include <memory>

namespace regmax::detail {

ReducedSubsets::ReducedSubsets(const OperandFacts& operands, Budget& budget)
    : operands_(&operands),
      budget_(&budget),
      rows_(&budget),
      arena_(&budget),
      singletons_(operands.graph.size(), kEmpty),
      reached_(operands.graph.letters().size(), &budget) {
  intern({});
}

SubsetId ReducedSubsets::singleton(StateId state) {
  if (singletons_[state] == kEmpty) singletons_[state] = intern({&state, 1});
  return singletons_[state];
}

SubsetId ReducedSubsets::intern(std::span<const StateId> states) {
  const auto [id, is_new] = intern_within(*budget_, table_, states);
  if (!is_new) return id;
  Bounds bounds;
  for (const StateId state : states) {
    bounds = {std::min(bounds.min_length, operands_->graph.min_length(state)),
              std::min(bounds.cost, operands_->costs[state]),
              std::max(bounds.max_length, operands_->graph.max_length(state))};
  }
  rows_.push_back({bounds});
  return id;
}

void ReducedSubsets::build(SubsetId subset) {
  const OperandGraph& graph = operands_->graph;
  for (const StateId state : states(subset)) {
    for (const auto [set, target] : graph.edges_from(state)) {
      budget_->work(2 * graph.letters_of(set).size());
      for (const Letter letter : graph.letters_of(set)) {
        if (reached_[letter].empty()) letters_read_.push_back(letter);
        reached_[letter].push_back(target);
      }
    }
  }
  std::ranges::sort(letters_read_);
  Move* moves = std::pmr::polymorphic_allocator<Move>(&arena_).allocate(letters_read_.size());
  for (std::size_t i = 0; i < letters_read_.size(); ++i) {
    const std::pmr::vector<StateId>& reached = reached_[letters_read_[i]];
    const bool is_as_before = i > 0 && reached == reached_[letters_read_[i - 1]];
    std::construct_at(moves + i, Move{letters_read_[i],
                                      is_as_before ? moves[i - 1].to : intern_maximal(reached)});
  }
  rows_[subset].moves = {moves, letters_read_.size()};
  rows_[subset].is_built = true;
  for (const Letter letter : letters_read_) reached_[letter].clear();
  letters_read_.clear();
}

// Keeps the states that no other simulates. Of two that simulate each other, the first stays.
SubsetId ReducedSubsets::intern_maximal(std::span<const StateId> states) {
  const Simulation& simulation = operands_->simulation;
  maximal_.assign(states.begin(), states.end());
  std::ranges::sort(maximal_);
  maximal_.erase(std::unique(maximal_.begin(), maximal_.end()), maximal_.end());
  budget_->work(4 * states.size());
  if (simulation.is_known()) {
    std::size_t kept = 0;
    for (const StateId state : maximal_) {
      const std::span<StateId> others = std::span(maximal_).first(kept);
      budget_->work(kept);
      if (std::ranges::any_of(others,
                              [&](StateId other) { return simulation.simulates(other, state); })) {
        continue;
      }
      kept -= std::ranges::remove_if(others, [&](StateId other) {
                return simulation.simulates(state, other);
              }).size();
      maximal_[kept++] = state;
    }
    maximal_.resize(kept);
  }
  return intern(maximal_);
}

bool ReducedSubsets::subsumes(SubsetId greater, SubsetId lesser) {
  if (greater == lesser || lesser == kEmpty) return true;
  if (bounds(greater).min_length > bounds(lesser).min_length) return false;
  const std::span<const StateId> all = states(greater);
  if (!operands_->simulation.is_known()) {
    budget_->work(1 + all.size() / 4);
    return std::ranges::includes(all, states(lesser));
  }
  return std::ranges::all_of(states(lesser), [&](StateId state) {
    budget_->work(1 + all.size() / 2);
    return std::ranges::any_of(
        all, [&](StateId other) { return operands_->simulation.simulates(other, state); });
  });
}

}  // namespace regmax::detail
