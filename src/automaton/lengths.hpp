// The lengths of the paths of a trimmed automaton. Assertions count as holding.

#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

inline constexpr std::uint64_t kUnboundedLength = std::numeric_limits<std::uint64_t>::max();

// For each state, the fewest characters that lead to it if counters are ignored.
std::vector<std::uint32_t> depths(const Nfa& nfa);

// No match is shorter. Without counters some match is this long; kUnboundedLength if there is none.
std::uint64_t shortest_match(const Nfa& nfa);

// For each state, no path to it is longer. Any cycle on the way, other than a counter's, makes it
// kUnboundedLength, even one that reads nothing.
std::vector<std::uint64_t> longest_paths(const Nfa& nfa);

// No match is longer.
std::uint64_t longest_match_bound(const Nfa& nfa);

}  // namespace regmax::detail
