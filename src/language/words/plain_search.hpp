#pragma once

#include "language/allowance.hpp"
#include "language/question.hpp"
#include "language/words/finding.hpp"

namespace regmax::detail {

// Finds a shortest word by breadth-first search. It needs no preparation and takes counters and
// lengths of any size, so it suits `(aaa|bbbbb)*` with a length of 4 modulo 7. It does not suit the
// intersection of `.*a.*`, `.*b.*` and so on to `.*z.*`, where it visits every set of letters.
// The automata are those of `question`.
Finding plain_search(const Automata& automata, const WordQuestion& question, Allowance allowance);

}  // namespace regmax::detail
