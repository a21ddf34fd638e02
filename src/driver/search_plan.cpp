#include "driver/search_plan.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hints/gaps.hpp"
#include "hints/no_match.hpp"
#include "input/records/kind.hpp"
#include "regmax/hints.hpp"
#include "search/stages.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

Goal goal_of(const FileSearchOptions& options) {
  Goal goal;
  switch (options.report) {
    case Report::longest: goal.keep = Goal::Keep::best; break;
    case Report::each: goal.keep = Goal::Keep::best_of_each_record; break;
    case Report::top: goal.top = options.top; [[fallthrough]];
    case Report::all: goal.keep = Goal::Keep::all; break;
  }
  goal.least = least_merit(options.search, goal.keep);
  return goal;
}

// The sizes of the first few methods.
std::string summary_of(const Plan& plan) {
  constexpr std::size_t kShown = 4;
  std::string text;
  for (std::size_t i = 0; i < std::min(plan.methods.size(), kShown); ++i) {
    text += (i == 0 ? "" : " + ") + plan.methods[i].summary;
  }
  if (plan.methods.size() > kShown) text += fmt::format(" + {} more", plan.methods.size() - kShown);
  return text;
}

}  // namespace

SearchPlan::SearchPlan(const Pattern& searched, std::span<const Input> inputs,
                       const FileSearchOptions& search_options, const Tuning& search_tuning)
    : pattern(searched),
      options(search_options),
      tuning(search_tuning),
      goal(goal_of(options)),
      named(pattern),
      other_spellings(detail::other_spellings(pattern)),
      can_run_through_gaps(detail::can_run_through_gaps(pattern, named)),
      may_need_dna(
          detail::may_need_dna(pattern, options.search.mismatches > 0 || options.search.penalty)) {
  // Whatever the content of a file or a folder turns out to be, its records have separators.
  for (const Input& input : inputs) {
    const Separator separator = separator_of(options.records.value_or(records_by_name(input)));
    const Plan& plan =
        plans.try_emplace(separator, pattern, options.search, separator, tuning).first->second;
    if (plan.has_rivals) goal.top.reset();
  }
}

// A block may have a match at every byte of each strand, and then they outweigh it over 100 times.
// So blocks for lists are smaller, and all that are in hand come to at most one whole one.
std::size_t SearchPlan::block_size(std::size_t largest, std::size_t blocks) const {
  constexpr std::size_t kListingDivisor = 4;
  if (options.report == Report::longest) return largest;
  const std::size_t strands = pattern.options().dna ? 2 : 1;
  const std::size_t divisor = std::max(kListingDivisor, blocks * strands);
  return std::max<std::size_t>(largest / divisor, 1);
}

std::vector<Warning> SearchPlan::warnings() const {
  std::vector<Warning> warnings = search_warnings(pattern, options.search);
  if (plans.contains(Separator::none) || !plans.begin()->second.matches_nothing() ||
      Plan(pattern, options.search, Separator::none).matches_nothing()) {
    return warnings;
  }
  warnings.push_back(Warning::of(
      Warning::Kind::needs_line_feed,
      "every match of the pattern holds a line end, and no record does",
      {Setting{"records", "file"}, " searches across lines; alternatives are split by '|'"}));
  return warnings;
}

SearchStats SearchPlan::stats(const Work& work, std::uint64_t bytes, std::size_t threads) const {
  SearchStats stats{.bytes = bytes};
  std::string stages;
  for (const auto& [name, bytes_read] : kStages) {
    if (work.*bytes_read == 0) continue;
    stats.stages.push_back({std::string(name), work.*bytes_read});
    stages += fmt::format("{}{}", stages.empty() ? "" : ", ", name);
  }
  stats.plan = fmt::format(
      "{}; {}; {} vectors; {} thread{}", stages.empty() ? "no engine needed" : stages,
      summary_of(plans.begin()->second), simd::kernels().name, threads, threads == 1 ? "" : "s");
  return stats;
}

}  // namespace regmax::detail
