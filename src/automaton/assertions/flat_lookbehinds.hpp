// Lookbehinds that hold no look and lie in none. They leave no claims, so their pasts are a plain
// subset construction, which takes all letters in one pass. For a list of thousands of words, that
// is a hundred times quicker than the formulas of looks.hpp.

#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "automaton/assertions/letters.hpp"
#include "automaton/assertions/look_bodies.hpp"
#include "automaton/assertions/past.hpp"
#include "automaton/gaps.hpp"
#include "automaton/sequence_table.hpp"
#include "base/budget.hpp"

namespace regmax::detail {

class FlatLookbehinds {
 public:
  static bool suit(const LookBodies& bodies);

  // `pasts` numbers the pasts as pairs of a state and its claims, which here are none.
  FlatLookbehinds(const LookBodies& bodies, const Gaps& gaps, const AssertionLetters& letters,
                  SequenceTable& pasts, Budget& budget);

  // The `lookbehinds` after the letter.
  std::uint32_t after(Past past, ClassId letter) { return rows_[row_of(past) + letter]; }
  // The neighbours before which the look holds.
  NeighbourMask holds_before(Past past, LookId look) {
    return static_cast<NeighbourMask>(rows_[row_of(past) + letters_.size() + look]);
  }

 private:
  // Where some states of the bodies lead, after one neighbour.
  struct Fan {
    std::vector<std::vector<StateId>> targets;  // by letter
    std::vector<NeighbourMask> holds;           // by look
  };

  std::size_t row_of(Past past);
  void build_row(Past past);
  void spread(const std::vector<StateId>& states, Neighbour before, Fan& fan);
  void spread_before(Neighbour before, Neighbour next, Fan& fan);
  const std::vector<ClassId>& letters_in(SetId set);
  std::uint32_t intern(std::vector<StateId>& states);

  const LookBodies& bodies_;
  const Gaps& gaps_;
  const AssertionLetters& letters_;
  SequenceTable& pasts_;
  Budget& budget_;

  // A row has the next past for each letter, and then a mask for each look.
  std::vector<std::uint32_t> rows_{0};
  std::vector<std::size_t> row_starts_;  // by the past's index; 0 if it is not built
  // By neighbour: where the bodies' starts lead, and for each letter the past that has only those.
  std::array<Fan, kNeighbours> openings_;
  std::array<std::vector<std::uint32_t>, kNeighbours> opened_;
  std::vector<std::optional<std::vector<ClassId>>> letters_in_;  // by set

  Fan fan_;
  std::vector<StateId> stack_;
  std::vector<std::uint64_t> seen_in_;  // by state
  std::uint64_t round_ = 0;
  std::vector<std::uint32_t> pairs_;
};

}  // namespace regmax::detail
