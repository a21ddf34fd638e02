#pragma once

#include "automaton/nfa.hpp"

namespace regmax::detail {

// The same matches, with alternatives that start alike sharing their start. `nfa` is trimmed, and
// has one start and only plain accepting states. A list of words becomes a trie, whose products and
// subsets stay small. Accepting states keep their arguments.
Nfa with_merged_prefixes(const Nfa& nfa);

}  // namespace regmax::detail
