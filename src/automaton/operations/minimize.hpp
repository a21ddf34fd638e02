#pragma once

#include "automaton/graph.hpp"

namespace regmax::detail {

// Merges the states that no word tells apart. The sets of `dfa` are disjoint, and each of its
// states leads to an accepting one. Takes O(e log² e) time for e edges, and memory linear in e.
Graph minimized(Graph dfa);

}  // namespace regmax::detail
