// Finds text that every match must hold, so that a filter can search for that instead. Every match
// of `\w+_lock\w*` holds "_lock", though the pattern neither starts nor ends with it.
//
// Give each state a depth, the fewest characters that lead to it:
//
//     state   \w   \w again   _   l   o   c   k
//     depth   0    1          1   2   3   4   5
//
// A match may stay at depth 1 for long, but some step takes it deeper for good: here, the one that
// reads "_". That step is its crossing at depth 1. Depth rises by at most one a step, so every
// match has a crossing at each depth below the shortest match's length, and what can be read from
// the crossings on is required.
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
  // `nfa` is trimmed, and has the lengths of the program's matches.
  Crossings(const Nfa& nfa, const Program& program);

  // The depths worth trying: the first few and the last few. None if a match may be empty.
  [[nodiscard]] std::vector<std::uint32_t> candidate_depths() const;

  // The states that read the first character of a crossing at `depth`.
  [[nodiscard]] std::vector<StateId> at(std::uint32_t depth) const;

  // Sets `next` to the states that read or accept after `states`, beyond `depth` for good.
  void follow(std::span<const StateId> states, std::uint32_t depth, std::vector<StateId>& next);

  // The most bytes that a match has before its crossing, or Reach::kUnbounded.
  [[nodiscard]] std::size_t max_bytes_before(std::uint32_t depth) const;

 private:
  const Nfa* nfa_;
  const Program* program_;
  std::vector<std::uint32_t> depths_;
  // For each state, the greatest depth that some path from it to acceptance never falls below.
  std::vector<std::uint32_t> floors_;
  // The least depth that a path can reach by more characters than the fewest.
  std::uint32_t first_inexact_depth_;
  EpsilonClosure closure_;
};

}  // namespace regmax::detail
