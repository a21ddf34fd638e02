#pragma once

#include "language/allowance.hpp"
#include "language/question.hpp"
#include "language/words/finding.hpp"

namespace regmax::detail {

// Finds a shortest word by trying all of each length in turn. It needs no preparation and takes
// counters and lengths of any size, so it suits `(aaa|bbbbb)*` of length 4 modulo 7. It does not
// suit `.*a.*` and `.*b.*` and so on to `.*z.*`, where it visits every set of letters.
// The automata are those of `question`.
Finding plain_search(const Automata& automata, const WordQuestion& question, Allowance allowance);

}  // namespace regmax::detail
