#pragma once

#include <optional>

#include "regmax/pattern.hpp"
#include "syntax/written_automaton.hpp"

namespace regmax::detail {

// None unless the pattern is a single DOA or JFLAP automaton. Few questions need it, so it is read
// anew.
std::optional<WrittenAutomaton> written_automaton(const Pattern& pattern);

}  // namespace regmax::detail
