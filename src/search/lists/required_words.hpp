// The words that every match of a pattern must hold, as RE2's FilteredRE2 uses them.
//
// Every match of `(Edge|Edg)/\d+ .*Mobile` holds "edge/" or "edg/", and it also holds "mobile". A
// record without them need not be searched for that pattern.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "search/lists/folding.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// Words, of which one is required. Each character is a symbol of a Folding.
using Clause = std::vector<std::u32string>;

inline constexpr std::size_t kMaxClauses = 8;

// The rarest clauses of the subexpression at `root`. There are none if no word of a few letters is
// required.
std::vector<Clause> required_words(const Expression& expression, NodeId root, Folding& folding);

}  // namespace regmax::detail
