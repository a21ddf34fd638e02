#pragma once

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"

namespace regmax::detail {

struct Query {
  Pattern pattern;
  SearchOptions options;
};

// A query with the same matches that is no slower. `[ACGT]{10000,}` has a candidate for every count
// at once, while `[ACGT]+` with a least length has one. So an open count is replaced where it alone
// decides a match's length. On a genome, even `[ACGT]{4,}` is then six times quicker.
Query simplified(const Pattern& pattern, const SearchOptions& options);

}  // namespace regmax::detail
