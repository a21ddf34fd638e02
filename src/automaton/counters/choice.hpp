#pragma once

#include <cstdint>
#include <map>

#include "automaton/nfa.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

// The repeats that can have a counter in place of their copies, among those with a count of
// `least_count` or more. Of two that are nested, the outer one is listed only if its count is the
// greater, and then it is the one to use.
std::map<NodeId, RepeatCounter> choose_counters(const Pattern& pattern, std::uint64_t least_count);

}  // namespace regmax::detail
