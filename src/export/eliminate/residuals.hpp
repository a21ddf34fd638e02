#pragma once

#include <optional>

#include "automaton/graph.hpp"

namespace regmax::detail {

// An NFA made of a minimal DFA's states, less those whose language is a union of others': an edge
// to such a state leads to those others instead (Denis, Lemay and Terlutte's residual automaton).
// The DFA of .{0,9}a needs two states for each length, and this needs one.
// None if there is no such state, or the DFA is too large to look for one.
std::optional<Graph> without_union_states(const Graph& dfa);

}  // namespace regmax::detail
