#include "search/plan.hpp"

#include <algorithm>

#include "search/lists/list_methods.hpp"
#include "search/pattern_methods.hpp"
#include "search/scores/score_methods.hpp"

namespace regmax::detail {

Plan::Plan(const Pattern& pattern, const SearchOptions& options, Separator separator,
           const Tuning& tuning) {
  check_score_options(options);
  if (options.penalty) {
    methods = score_methods(pattern, options, separator);
    return;
  }
  methods = list_methods({pattern, options, separator}, tuning.lists);
  has_rivals = !methods.empty() && !options.separately;
  if (methods.empty()) add_pattern_methods(pattern, options, separator, 0, methods);
}

bool Plan::matches_nothing() const {
  return std::ranges::all_of(methods, &Method::matches_nothing);
}

std::uint64_t least_merit(const SearchOptions& options, Goal::Keep keep) {
  if (options.penalty) return options.min_score.value_or(1);
  return options.min_length.value_or(keep == Goal::Keep::all ? 1 : 0);
}

}  // namespace regmax::detail
