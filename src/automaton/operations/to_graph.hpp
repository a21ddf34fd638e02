// From a `language_nfa` that has states to an automaton in which every edge reads.

#pragma once

#include "automaton/graph.hpp"
#include "automaton/nfa.hpp"
#include "base/budget.hpp"

namespace regmax::detail {

// The subset construction, without the dead state. The graph's sets are disjoint.
Graph determinized(const Nfa& nfa, Budget& budget);

// A state stands for what may be read next, so places in the pattern that go on alike share one.
// (a|b)*abb gets the four states that it has in the textbooks.
Graph without_splits(const Nfa& nfa, Budget& budget);

}  // namespace regmax::detail
