#pragma once

#include <cstdint>

#include "automaton/nfa.hpp"
#include "export/eliminate/terms.hpp"

namespace regmax::detail {

// A short plain expression, which the notation can write, for a `language_nfa`. Throws
// ErrorKind::limit if it finds none within kMaxPatternSize.
Expression plain_expression(const Nfa& nfa, const Notation& notation, std::uint64_t max_memory);

}  // namespace regmax::detail
