#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "automaton/alphabet.hpp"
#include "automaton/epsilon_closure.hpp"
#include "automaton/nfa.hpp"
#include "automaton/sequence_table.hpp"
#include "base/budget.hpp"

namespace regmax::detail {

using SubsetId = std::uint32_t;

// Interns `sequence`, and charges the time and memory to `budget`.
SequenceTable::Entry intern_within(Budget& budget, SequenceTable& table,
                                   SequenceTable::Sequence sequence);

// The subset construction of a `language_nfa`, built as it is asked for. Subsets are numbered in
// the order they are found, so asking for every edge of 0, 1, ... up to `size()` builds it all.
class SubsetAutomaton {
 public:
  // The empty subset, which no word leaves.
  static constexpr SubsetId kDead = 0;

  // No class of `alphabet` may be split by a set of `nfa`. All three must outlive this.
  SubsetAutomaton(const Nfa& nfa, const Alphabet& alphabet, Budget& budget);

  [[nodiscard]] SubsetId size() const { return subsets_.size(); }
  [[nodiscard]] SubsetId start() const { return start_; }
  [[nodiscard]] bool accepts(SubsetId subset) const { return accepting_[subset]; }

  // The states that read or accept, in order. Valid until the next call of `next`.
  [[nodiscard]] std::span<const StateId> states(SubsetId subset) const { return subsets_[subset]; }

  SubsetId next(SubsetId from, ClassId letter);

 private:
  struct Edge {
    SubsetId from = kDead;  // kDead: none
    ClassId letter = 0;
    SubsetId to = kDead;
  };

  SubsetId intern_reached();
  Edge& cache_entry(SubsetId from, ClassId letter);

  const Nfa* nfa_;
  const Alphabet* alphabet_;
  Budget* budget_;
  EpsilonClosure closure_;
  SequenceTable subsets_;
  std::vector<bool> accepting_;
  std::vector<StateId> reached_;
  // A table of every edge would be mostly empty for a large alphabet, so recent ones are cached.
  std::vector<Edge> cache_;
  // An estimate of the cost of reaching a state, with the splits on the way.
  std::uint64_t steps_per_state_;
  SubsetId start_ = kDead;
};

}  // namespace regmax::detail
