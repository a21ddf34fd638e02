// What the plain search has seen, so that it searches nothing twice.
#pragma once

#include <cstdint>
#include <deque>
#include <memory_resource>

#include "automaton/subset.hpp"
#include "base/budget.hpp"
#include "language/key_map.hpp"

namespace regmax::detail {

// Where a word can lead: a state of the product, and a value of the widest counter.
struct Configuration {
  std::uint32_t state;
  std::uint32_t count;

  friend bool operator==(const Configuration&, const Configuration&) = default;
};

// A bitmap, kept as tiles of 8 by 8: nearly as small and quick as a dense table where the search
// is dense, and no larger than a hash table where it is sparse.
class ConfigurationSet {
 public:
  explicit ConfigurationSet(Budget& budget) : tiles_(budget) {}

  // Whether `configuration` is new.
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

// Configurations, each with subsets of the automaton that must reject. Whatever a subset rejects, a
// smaller one does too, so only the minimal subsets of a configuration need be searched.
class Antichains {
 public:
  Antichains(const SubsetAutomaton& automaton, Budget& budget)
      : automaton_(&automaton), budget_(&budget), chains_(budget), seen_(budget), links_(&budget) {}

  // Whether the pair is new and not `is_covered`.
  bool insert(Configuration configuration, SubsetId subset);
  // Whether a smaller subset is known at `configuration`. May miss one, which only costs time.
  bool is_covered(Configuration configuration, SubsetId subset);
  void clear();

 private:
  struct Link {
    SubsetId subset;
    std::uint32_t next;
  };

  std::uint32_t head_of(Configuration configuration);
  bool covers(std::uint32_t head, SubsetId subset);
  bool is_proper_subset(SubsetId smaller, SubsetId larger);

  const SubsetAutomaton* automaton_;
  Budget* budget_;
  KeyMap<std::uint32_t> chains_;  // by configuration: the link that heads its list, plus one
  KeyMap<bool> seen_;             // by head and subset
  std::pmr::deque<Link> links_;
};

}  // namespace regmax::detail
