#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "language/key_map.hpp"
#include "language/operands/reduced_subsets.hpp"
#include "language/words/antichains.hpp"

namespace regmax::detail {

// Prunes the states of the guided search that a visited one subsumes.
//
// A visit has a place, which is one state of each accepting operand; a subset of the states of the
// rejecting operand; and a cost. One visit subsumes another if it costs no more, each state of its
// place simulates the other's, and its subset accepts no more words. Whatever completes the other
// to an answer then completes it too.
class GuidedVisits {
 public:
  struct Visit {
    std::uint32_t place;
    SubsetId subset;
    std::uint32_t cost;
  };

  // The arguments must outlive this.
  GuidedVisits(const OperandFacts& operands, ReducedSubsets& subsets, Budget& budget);

  // Numbers a place. Its parts are a singleton subset for each accepting operand, and last a tag.
  // Visits whose tags differ are never compared.
  std::uint32_t place_of(std::span<const std::uint32_t> parts);
  // Valid until the next `place_of`.
  [[nodiscard]] std::span<const std::uint32_t> parts_of(std::uint32_t place) const {
    return places_[place];
  }

  // Records the visit and returns true, unless an earlier one is known to subsume it.
  bool insert(Visit visit);
  // Whether a visit that was inserted after this one is strictly better.
  bool is_subsumed(Visit visit);

 private:
  SequenceTable::Entry intern(std::span<const std::uint32_t> parts);
  bool subsumes(const Visit& better, const Visit& worse);
  [[nodiscard]] std::size_t weight_of(const Visit& visit) const;

  ReducedSubsets* subsets_;
  Budget* budget_;
  // To keep the antichains short, only the visits of one family of places are compared. A family
  // goes by its leader, the place that has the leader of each state.
  std::vector<StateId> state_leaders_;
  SequenceTable places_;
  std::pmr::vector<std::uint32_t> place_leaders_;
  Antichains<Visit> antichains_;  // Indexed by the leader.
  // For a place and a subset, one more than the least cost so far. It also knows the visits that a
  // full antichain has forgotten.
  KeyMap<std::uint32_t> costs_;
  std::vector<std::uint32_t> leader_parts_;  // Scratch space for `place_of`.
};

}  // namespace regmax::detail
