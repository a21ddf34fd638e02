#include "language/words/plain_visits.hpp"

#include <utility>

namespace regmax::detail {
namespace {

constexpr std::uint64_t kStepsPerLookup = 16;

}  // namespace

bool MinimalSubsets::insert(Configuration configuration, SubsetId subset) {
  const std::uint32_t antichain = antichain_of(configuration);
  if (std::exchange(seen_(antichain, subset), true) || has_smaller(antichain, subset)) return false;
  antichains_.insert(
      antichain, subset, [&](SubsetId other) { return is_proper_subset(subset, other); },
      [&](SubsetId any) { return automaton_->states(any).size(); });
  return true;
}

bool MinimalSubsets::is_subsumed(Configuration configuration, SubsetId subset) {
  return has_smaller(antichain_of(configuration), subset);
}

void MinimalSubsets::clear() {
  ids_.clear();
  seen_.clear();
  antichains_.clear();
}

std::uint32_t MinimalSubsets::antichain_of(Configuration configuration) {
  budget_->work(kStepsPerLookup);
  std::uint32_t& id_plus_one = ids_(configuration.state, configuration.count);
  if (id_plus_one == 0) id_plus_one = antichains_.add_empty() + 1;
  return id_plus_one - 1;
}

bool MinimalSubsets::has_smaller(std::uint32_t antichain, SubsetId subset) {
  return antichains_.any_of(antichain,
                            [&](SubsetId other) { return is_proper_subset(other, subset); });
}

bool MinimalSubsets::is_proper_subset(SubsetId smaller, SubsetId larger) {
  const std::span<const StateId> part = automaton_->states(smaller);
  const std::span<const StateId> all = automaton_->states(larger);
  std::size_t found = 0;
  std::size_t at = 0;
  // Both are sorted. The merge stops as soon as the rest of `all` is too short.
  if (part.size() < all.size()) {
    for (; found < part.size() && at - found <= all.size() - part.size(); ++at) {
      if (all[at] > part[found]) break;
      if (all[at] == part[found]) ++found;
    }
  }
  budget_->work(1 + at / 2);
  return part.size() < all.size() && found == part.size();
}

}  // namespace regmax::detail
