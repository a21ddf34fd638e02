// Operations on automata, each in a file of its own. Every one takes linear time.
#pragma once

#include <cstdint>

#include "automaton/nfa.hpp"
#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// The automaton of L: trimmed, and blind to context. It has no states if L is empty.
Nfa language_nfa(const Pattern& pattern);

// The automaton of the pattern's matches inside a text: trimmed, with assertions turned into
// the contexts of its starts and accepting states.
Nfa matching_nfa(const Pattern& pattern);

// Unrolls counts. The only automaton that may hold assertion states.
Nfa thompson(const Expression& expression, std::uint64_t max_states);

// The same matches without assertion states, and not trimmed.
Nfa without_assertions(const Nfa& nfa, std::uint64_t max_states);

// Keeps the states on a path from a start to an accepting state, numbered depth first, so that
// a concatenation's states are consecutive.
Nfa trimmed(Nfa nfa);

// Keeps the matches that start, or end, at the edge of the text. The result is not trimmed.
Nfa anchored_at_start(Nfa nfa);
Nfa anchored_at_end(Nfa nfa);

// These take a trimmed automaton, and ignore contexts.
Nfa prefix_closure(Nfa nfa);
Nfa suffix_closure(Nfa nfa);
Nfa reversed(const Nfa& nfa);
Nfa union_of(Nfa left, const Nfa& right);

// Throws if `states` is more than `max_states`, or than a StateId can number.
void check_state_limit(std::uint64_t states, std::uint64_t max_states);

}  // namespace regmax::detail
