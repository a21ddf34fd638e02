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
#include <string_view>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "automaton/nfa.hpp"

namespace regmax::detail {

// Bounds on the matches in a text, and on those that its end cuts off.
struct Bounds {
  std::size_t earliest_start = 0;
  std::size_t earliest_end = 0;  // may be past the text
};

// How far a match reaches around its crossing.
struct Reach {
  static constexpr std::size_t kUnbounded = std::numeric_limits<std::size_t>::max();

  std::size_t max_before = 0;  // in characters
  std::size_t min_after = 0;   // in bytes

  // If no match has its crossing before `offset`.
  [[nodiscard]] Bounds from(std::string_view text, std::size_t offset) const;

  // What a hit costs. A short reach lets the search jump to it; any other needs a backward read
  // of unknown length.
  [[nodiscard]] double hit_cost() const {
    return static_cast<double>(1 + std::min<std::size_t>(max_before / 64, 3));
  }
};

class Crossings {
 public:
  // `nfa` is trimmed.
  explicit Crossings(const Nfa& nfa);

  // The depths worth trying: the first few, the last few, and some at which the text that is read
  // changes, as at the G of `N{100}GAATTCN{100}`. None if a match may be empty.
  [[nodiscard]] std::vector<std::uint32_t> candidate_depths() const;

  // The states that read the first character of a crossing at `depth`.
  [[nodiscard]] std::vector<StateId> at(std::uint32_t depth) const;

  // Sets `next` to the states that read or accept after `states`, beyond `depth` for good.
  void follow(std::span<const StateId> states, std::uint32_t depth, std::vector<StateId>& next);

  // The most characters that a match has before one of the states, or Reach::kUnbounded.
  [[nodiscard]] std::size_t max_before(std::span<const StateId> states) const;

 private:
  const Nfa* nfa_;
  std::vector<std::uint32_t> depths_;
  // For each state, the greatest depth that some path from it to acceptance never falls below.
  std::vector<std::uint32_t> floors_;
  std::vector<std::uint64_t> longest_paths_;
  EpsilonClosure closure_;
};

}  // namespace regmax::detail
