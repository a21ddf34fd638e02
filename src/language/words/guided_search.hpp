#pragma once

#include "language/allowance.hpp"
#include "language/question.hpp"
#include "language/words/finding.hpp"

namespace regmax::detail {

// Finds a shortest word by A*. It extends the word for which the length so far, plus a lower bound
// on what the operands still need, is least. It suits the intersection of `.*a.*`, `.*b.*` and so
// on to `.*z.*`, where it takes no wrong turn. It does not suit counting a million characters.
// With `Direction::backward` the automata must be `reversed`, and the word is turned round again.
Finding guided_search(const Automata& automata, Lengths lengths, Direction direction,
                      Allowance allowance);

}  // namespace regmax::detail
