#pragma once

#include "automaton/asserting_nfa.hpp"
#include "automaton/assertions/letters.hpp"
#include "automaton/assertions/surroundings.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

// The same matches without assertion states, within the limits of `pattern`, which the automaton
// was made from. `automaton.nfa` is trimmed.
Matcher without_assertions(AssertingNfa automaton, Scope scope, const Pattern& pattern);

}  // namespace regmax::detail
