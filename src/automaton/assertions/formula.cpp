#include "automaton/assertions/formula.hpp"

#include <algorithm>
#include <iterator>

namespace regmax::detail {
namespace {

// What making a conjunction costs, in the budget's steps.
constexpr std::uint64_t kConjunctionSteps = 24;

}  // namespace

void add_alternative(Formula& formula, const Conjunction& alternative, Budget& budget) {
  budget.work(kConjunctionSteps + formula.size() * (2 + alternative.size()));
  const auto is_implied = [&](const Conjunction& old) {
    return std::ranges::includes(alternative, old);
  };
  if (std::ranges::any_of(formula, is_implied)) return;
  std::erase_if(formula,
                [&](const Conjunction& old) { return std::ranges::includes(old, alternative); });
  formula.insert(std::ranges::lower_bound(formula, alternative), alternative);
}

Formula both(const Formula& left, const Formula& right, Budget& budget) {
  const auto deny_each_other = [](Claim first, Claim second) {
    return state_of(first) == state_of(second);
  };
  Formula result;
  Conjunction all;
  for (const Conjunction& first : left) {
    for (const Conjunction& second : right) {
      budget.work(2 + first.size() + second.size());
      all.clear();
      std::ranges::set_union(first, second, std::back_inserter(all));
      if (std::ranges::adjacent_find(all, deny_each_other) == all.end()) {
        add_alternative(result, all, budget);
      }
    }
  }
  return result;
}

Formula negation(const Formula& formula, Budget& budget) {
  Formula result = constant(true);
  for (const Conjunction& conjunction : formula) {
    Formula one_fails;
    for (const Claim claim : conjunction) {
      one_fails.push_back({claim_of(state_of(claim), !is_negative(claim))});
    }
    result = both(result, one_fails, budget);
  }
  return result;
}

}  // namespace regmax::detail
