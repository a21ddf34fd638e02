// Operations on automata, each in a file of its own. Those without a budget take linear time.

#pragma once

#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"
#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

class Budget;

// The automaton of L: trimmed, and blind to context. It has no states if L is empty.
Nfa language_nfa(const Pattern& pattern);

// Keeps the states on a path from a start to an accepting state, numbered depth first, so that
// a concatenation's states are consecutive.
Nfa trimmed(Nfa nfa);
// Also gives each old state's new id, or kNoState.
Nfa trimmed(Nfa nfa, std::vector<StateId>& new_ids);

// These take a trimmed automaton without assertions.
Nfa prefix_closure(Nfa nfa);
Nfa suffix_closure(Nfa nfa);

// The words backwards. Assertions stay as they are, and the result has one start.
Nfa reversed(const Nfa& nfa);

// The rest take automata with one start, and keep their assertions.

// Adds the assertion that a match starts, or ends, at the edge of the text.
Nfa anchored_at_start(Nfa nfa);
Nfa anchored_at_end(Nfa nfa);

Nfa union_of(Nfa left, const Nfa& right);
Nfa intersection_of(const Nfa& left, const Nfa& right, Budget& budget);

// The pieces over `alphabet` that `nfa` does not match.
Nfa complement_of(const Nfa& nfa, const CharSet& alphabet, Budget& budget);

// Also matches what differs from a word in up to `most` places, and says in how many it does.
// `nfa` is trimmed.
Nfa with_mismatches(const Nfa& nfa, std::uint64_t most, std::uint64_t max_states);

// Throws if `states` is more than `max_states`, or than a StateId can number.
void check_state_limit(std::uint64_t states, std::uint64_t max_states);

}  // namespace regmax::detail
