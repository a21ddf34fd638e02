// What a word search has seen.
#pragma once

#include <cstdint>
#include <deque>
#include <memory_resource>

#include "automaton/subset.hpp"
#include "base/budget.hpp"
#include "language/words/key_map.hpp"

namespace regmax::detail {

// A state of the product, and a value of the widest counter.
struct SearchPoint {
  std::uint32_t state;
  std::uint32_t count;

  friend bool operator==(const SearchPoint&, const SearchPoint&) = default;
};

// A bitmap, kept as tiles of 8 by 8: nearly as small and quick as a dense table where the search
// is dense, and no larger than a hash table where it is sparse.
class PositionSet {
 public:
  explicit PositionSet(Budget& budget) : tiles_(budget) {}

  // Whether `position` is new.
  bool insert(SearchPoint position) {
    std::uint64_t& tile = tiles_(position.state / 8, position.count / 8);
    const std::uint64_t bit = std::uint64_t{1} << (position.state % 8 * 8 + position.count % 8);
    const bool is_new = (tile & bit) == 0;
    tile |= bit;
    return is_new;
  }

  void clear() { tiles_.clear(); }

 private:
  KeyMap<std::uint64_t> tiles_;
};

// Positions, each with subsets of the automaton that must reject. Whatever a subset rejects, a
// smaller one does too, so only the minimal subsets of a position need be searched.
class Antichains {
 public:
  Antichains(const SubsetAutomaton& automaton, Budget& budget)
      : automaton_(&automaton), budget_(&budget), chains_(budget), seen_(budget), links_(&budget) {}

  // Whether the pair is new and not `is_covered`.
  bool insert(SearchPoint position, SubsetId subset);
  // Whether a smaller subset is known at `position`. May miss one, which only costs time.
  bool is_covered(SearchPoint position, SubsetId subset);
  void clear();

 private:
  struct Link {
    SubsetId subset;
    std::uint32_t next;
  };

  std::uint32_t head_of(SearchPoint position);
  bool covers(std::uint32_t head, SubsetId subset);
  bool is_proper_subset(SubsetId smaller, SubsetId larger);

  const SubsetAutomaton* automaton_;
  Budget* budget_;
  KeyMap<std::uint32_t> chains_;  // by position: the link that heads its list, plus one
  KeyMap<bool> seen_;             // by head and subset
  std::pmr::deque<Link> links_;
};

}  // namespace regmax::detail
