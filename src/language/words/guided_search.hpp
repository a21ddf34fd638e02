#pragma once

#include "language/allowance.hpp"
#include "language/question.hpp"
#include "language/words/finding.hpp"

namespace regmax::detail {

// Finds a shortest word by A*: it goes on from where the word so far, and the least that the
// operands still need, are shortest together. It suits `.*a.*` and `.*b.*` and so on to `.*z.*`,
// where it takes no wrong turn. It does not suit a million characters that must be counted.
// Backward automata are `reversed`; the word is turned round again.
Finding guided_search(const Automata& automata, Lengths lengths, Direction direction,
                      Allowance allowance);

}  // namespace regmax::detail
