// An automaton made ready to be shown.
#pragma once

#include "automaton/graph.hpp"
#include "base/budget.hpp"
#include "regmax/convert.hpp"

namespace regmax::detail {

// The states that the start reaches, numbered breadth first, with at most one edge from one to
// another. Edges are in the order of their states, and then of their characters.
Graph tidied(Graph graph, Budget& budget);

// A tidied automaton of a `language_nfa`'s language, so the minimal DFA depends on the language
// alone. It has a state even if L is empty.
Graph graph_of(const Nfa& nfa, Automaton automaton, Budget& budget);

// Leads every character of `alphabet` that a state of `graph_of` lacks to a dead state, which is
// numbered last. Where none lacks any, there is no such state.
Graph completed(Graph graph, const CharSet& alphabet, Budget& budget);

// The alphabet that a course would take for a pattern and its graph: the one that was given, or
// else the characters that they use.
CharSet letters_of(const Expression& expression, const Graph& graph);

// What `convert` writes as an automaton.
Graph minimal_dfa_of(const Pattern& pattern, const ConvertOptions& options, Budget& budget);

}  // namespace regmax::detail
