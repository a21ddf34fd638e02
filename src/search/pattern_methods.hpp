// Chooses how one pattern is searched for: by a finder for its special form, or else by a program.

#pragma once

#include <cstdint>
#include <vector>

#include "regmax/search.hpp"
#include "search/finder.hpp"
#include "search/symbols.hpp"

namespace regmax::detail {

// Adds a method for each strand. Their matches are those of the pattern with this index in a list.
void add_pattern_methods(const Pattern& pattern, const SearchOptions& options, Separator separator,
                         std::uint32_t index, std::vector<Method>& methods);

}  // namespace regmax::detail
