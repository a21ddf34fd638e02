// The lengths of the paths of a trimmed automaton. Assertions count as holding.

#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

inline constexpr std::uint64_t kUnboundedLength = std::numeric_limits<std::uint64_t>::max();

// For each state, the fewest characters that lead to it.
std::vector<std::uint32_t> depths(const Nfa& nfa);

// kUnboundedLength if there is no match.
std::uint64_t shortest_match(const Nfa& nfa);

// No match is longer. Any cycle makes it kUnboundedLength, even one that reads nothing.
std::uint64_t longest_match_bound(const Nfa& nfa);

}  // namespace regmax::detail
