// From a question with a penalty to the methods that answer it.
#pragma once

#include <vector>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "search/finder.hpp"
#include "search/symbols.hpp"

namespace regmax::detail {

// Throws if `penalty` or `min_score` is out of range, or does not go with the other options.
void check_score_options(const SearchOptions& options);

// One method for all strands of the pattern, or `separately` one for each pattern of a list.
// `options` have a penalty.
std::vector<Method> score_methods(const Pattern& pattern, const SearchOptions& options,
                                  Separator separator);

}  // namespace regmax::detail
