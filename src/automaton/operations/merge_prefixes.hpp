#pragma once

#include "automaton/nfa.hpp"

namespace regmax::detail {

// The same language as a `language_nfa`, with alternatives that start alike sharing their start.
// A list of words becomes a trie, whose products and subsets stay small. Accepting states
// keep their arguments.
Nfa with_merged_prefixes(const Nfa& nfa);

}  // namespace regmax::detail
