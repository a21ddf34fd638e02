#include "language/operands/subsets.hpp"

#include <algorithm>
#include <memory>

namespace regmax::detail {

Subsets::Subsets(const OperandFacts& operands, Budget& budget)
    : operands_(&operands),
      budget_(&budget),
      rows_(&budget),
      arena_(&budget),
      only_(operands.graph.size(), kEmpty),
      reached_(operands.graph.letters().size(), &budget) {
  intern({});
}

SubsetId Subsets::only(StateId state) {
  if (only_[state] == kEmpty) only_[state] = intern({&state, 1});
  return only_[state];
}

SubsetId Subsets::intern(std::span<const StateId> states) {
  const auto [id, is_new] = intern_within(*budget_, table_, states);
  if (!is_new) return id;
  Bounds bounds;
  for (const StateId state : states) {
    bounds = {std::min(bounds.fewest, operands_->graph.fewest(state)),
              std::min(bounds.share, operands_->shares[state]),
              std::max(bounds.most, operands_->graph.most(state))};
  }
  rows_.push_back({bounds});
  return id;
}

void Subsets::build(SubsetId subset) {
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
                                      is_as_before ? moves[i - 1].to : intern_greatest(reached)});
  }
  rows_[subset].moves = {moves, letters_read_.size()};
  rows_[subset].is_built = true;
  for (const Letter letter : letters_read_) reached_[letter].clear();
  letters_read_.clear();
}

// Of states that simulate each other the first stays.
SubsetId Subsets::intern_greatest(std::span<const StateId> states) {
  const Simulation& simulation = operands_->simulation;
  greatest_.assign(states.begin(), states.end());
  std::ranges::sort(greatest_);
  greatest_.erase(std::unique(greatest_.begin(), greatest_.end()), greatest_.end());
  budget_->work(4 * states.size());
  if (simulation.is_known()) {
    std::size_t kept = 0;
    for (const StateId state : greatest_) {
      const std::span<StateId> others = std::span(greatest_).first(kept);
      budget_->work(kept);
      if (std::ranges::any_of(others,
                              [&](StateId other) { return simulation.simulates(other, state); })) {
        continue;
      }
      kept -= std::ranges::remove_if(others, [&](StateId other) {
                return simulation.simulates(state, other);
              }).size();
      greatest_[kept++] = state;
    }
    greatest_.resize(kept);
  }
  return intern(greatest_);
}

bool Subsets::covers(SubsetId greater, SubsetId lesser) {
  if (greater == lesser || lesser == kEmpty) return true;
  if (bounds(greater).fewest > bounds(lesser).fewest) return false;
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
