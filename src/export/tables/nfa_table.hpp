#pragma once

#include <cstddef>
#include <string_view>

#include "base/budget.hpp"
#include "regmax/automaton.hpp"

namespace regmax::detail {

// The NFA that a `DfaWorking` starts from, with the ε-closures of its states.
TransitionTable nfa_table(const Pattern& pattern, Budget& budget);

// Throws if a table of the working would have too many of these `things`.
void check_working_size(std::size_t count, std::string_view things);

}  // namespace regmax::detail
