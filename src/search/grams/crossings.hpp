// What every match must read, for the filters that search for it.
//
// A state's depth is the fewest characters that lead to it. Depth rises by at most one a step, so
// for any depth below the shortest match, a match is at that depth a last time, and then only
// deeper. That step is its crossing, and whatever can be read from the crossings on is required.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "search/program.hpp"

namespace regmax::detail {

// Bounds on the matches in a text, and on those that its end cuts off.
struct Bounds {
  std::size_t earliest_start = 0;
  std::size_t earliest_end = 0;  // may be past the text
};

// How far a match reaches around its crossing, in bytes.
struct Reach {
  static constexpr std::size_t kUnbounded = std::numeric_limits<std::size_t>::max();

  std::size_t max_before = 0;
  std::size_t min_after = 0;

  // If no match has its crossing before `offset`.
  [[nodiscard]] Bounds from(std::size_t offset) const {
    return {offset - std::min(offset, max_before), offset + min_after};
  }

  // What a hit costs. A bounded reach lets the search jump to it; any other needs a backward read
  // of unknown length.
  [[nodiscard]] double hit_cost() const { return max_before == kUnbounded ? 4 : 1; }
};

class Crossings {
 public:
  explicit Crossings(const Program& program);

  // The depths worth trying: the first few and the last few. None if a match may be empty.
  [[nodiscard]] std::vector<std::uint32_t> candidate_depths() const;

  // The states that read the first character of a crossing at `depth`.
  [[nodiscard]] std::vector<StateId> at(std::uint32_t depth) const;

  // Sets `next` to the states that read or accept after `states`, beyond `depth` for good.
  void follow(std::span<const StateId> states, std::uint32_t depth, std::vector<StateId>& next);

  // The most bytes that a match has before its crossing, or Reach::kUnbounded.
  [[nodiscard]] std::size_t max_bytes_before(std::uint32_t depth) const;

 private:
  const Program* program_;
  std::vector<std::uint32_t> depths_;
  // For each state, the greatest depth that some path from it to acceptance never falls below.
  std::vector<std::uint32_t> floors_;
  // The least depth that a path can reach by more characters than the fewest.
  std::uint32_t first_inexact_depth_;
  EpsilonClosure closure_;
};

}  // namespace regmax::detail
