// What the plain search has seen, so that it searches nothing twice.
#pragma once

#include <cstdint>

#include "automaton/subset.hpp"
#include "base/budget.hpp"
#include "language/key_map.hpp"
#include "language/words/antichains.hpp"

namespace regmax::detail {

// A state of the plain search: a state of the product, and a value of the widest counter.
struct Configuration {
  std::uint32_t state;
  std::uint32_t count;

  friend bool operator==(const Configuration&, const Configuration&) = default;
};

// The visited configurations, for a question with no rejecting operand. It is a bitmap in tiles of
// 8 by 8: nearly as small and quick as a dense table where the search is dense, and no larger than
// a hash table where it is sparse.
class ConfigurationSet {
 public:
  explicit ConfigurationSet(Budget& budget) : tiles_(budget) {}

  // Returns whether `configuration` is new.
  bool insert(Configuration configuration) {
    std::uint64_t& tile = tiles_(configuration.state / 8, configuration.count / 8);
    const std::uint64_t bit = std::uint64_t{1}
                              << (configuration.state % 8 * 8 + configuration.count % 8);
    const bool is_new = (tile & bit) == 0;
    tile |= bit;
    return is_new;
  }

  void clear() { tiles_.clear(); }

 private:
  KeyMap<std::uint64_t> tiles_;
};

// The visited pairs of a configuration and a subset of the rejecting automaton. A smaller subset
// rejects every word that a larger one does, so it subsumes the larger one.
class MinimalSubsets {
 public:
  MinimalSubsets(const SubsetAutomaton& automaton, Budget& budget)
      : automaton_(&automaton),
        budget_(&budget),
        ids_(budget),
        seen_(budget),
        antichains_(budget) {}

  // Records the pair and returns true, unless it has been seen or `is_subsumed`.
  bool insert(Configuration configuration, SubsetId subset);
  // Whether a smaller subset is known at `configuration`.
  bool is_subsumed(Configuration configuration, SubsetId subset);
  void clear();

 private:
  std::uint32_t antichain_of(Configuration configuration);
  bool has_smaller(std::uint32_t antichain, SubsetId subset);
  bool is_proper_subset(SubsetId smaller, SubsetId larger);

  const SubsetAutomaton* automaton_;
  Budget* budget_;
  KeyMap<std::uint32_t> ids_;  // For each configuration, one more than the id of its antichain.
  KeyMap<bool> seen_;          // Indexed by antichain and subset.
  Antichains<SubsetId> antichains_;
};

}  // namespace regmax::detail
