#pragma once

#include <cstdint>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"

namespace regmax::detail {

// The matches of `pattern` that have at least `min_length` characters.
struct LongMatchesOf {
  Pattern pattern;
  std::uint64_t min_length = 0;
};

// The same matches, in a form that is no slower to find. `[ACGT]{10000,}` has a candidate for every
// count at once, while `[ACGT]+` with a least length has one. So an open count is replaced where it
// alone decides a match's length. On a genome, even `[ACGT]{4,}` is then six times quicker.
LongMatchesOf without_open_count(const Pattern& pattern, Of of);

}  // namespace regmax::detail
