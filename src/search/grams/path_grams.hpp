#pragma once

#include <functional>
#include <span>
#include <vector>

#include "automaton/nfa.hpp"
#include "search/grams/byte_grams.hpp"

namespace regmax::detail {

// Sets its second argument to where paths may go on after the first's states have read.
using FollowPaths = std::function<void(std::span<const StateId>, std::vector<StateId>&)>;

// A few grams, of up to `max_size` bytes, one of which starts every path from the states `first`:
// for `ab(c|de)`, "abc" and "abde". A path that cannot go on may be left out. Where paths are too
// many, a gram stands for several. `spellings` has an entry for each of the automaton's sets.
Grams path_grams(const Nfa& nfa, std::span<const Spellings> spellings,
                 std::span<const StateId> first, std::size_t max_size, const FollowPaths& follow);

}  // namespace regmax::detail
