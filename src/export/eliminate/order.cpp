// The order decides the size of the result, by up to an exponential factor, and the best one is
// hard to find. Taking the cheapest state each time is a good start. Then one state at a time is
// moved to another place in the order, and stays there unless the result grows.

#include "export/eliminate/order.hpp"

#include <algorithm>
#include <random>

#include "base/saturating.hpp"
#include "export/eliminate/brackets.hpp"
#include "export/eliminate/counts.hpp"
#include "syntax/print.hpp"

namespace regmax::detail {
namespace {

// The search ends early once each move has been drawn about this often.
constexpr std::uint64_t kDrawsPerMove = 4;

std::optional<Elimination> outcome_of(Terms& terms, const Network& network) {
  const std::optional<TermId> label = network.result();
  if (!label) return std::nullopt;
  const bool has_counts = !is_algebra(terms.notation().syntax);
  const TermId term = with_fewer_brackets(terms, has_counts ? with_counts(terms, *label) : *label);
  return Elimination{term, terms.size(term), terms.size(*label)};
}

// A state on a chain costs nothing, so it has no place in the search.
std::optional<LabelledGraph> without_chains(Terms& terms, const LabelledGraph& graph,
                                            std::uint64_t max_growth) {
  Network network(terms, graph, max_growth);
  network.eliminate_cheapest(0);
  if (network.has_given_up()) return std::nullopt;
  return network.rest();
}

Elimination improved(Terms& terms, const LabelledGraph& graph, std::vector<StateId> order,
                     Elimination best, std::uint64_t search_steps) {
  std::minstd_rand random;  // The same moves on every run
  const std::uint64_t last_step = terms.steps() + search_steps;
  std::uint64_t draws = kDrawsPerMove * order.size() * (order.size() - 1);
  for (; draws > 0 && terms.steps() < last_step; --draws) {
    std::vector<StateId> trial = order;
    const auto taken = trial.begin() + static_cast<std::ptrdiff_t>(random() % order.size());
    const StateId moved = *taken;
    trial.erase(taken);
    trial.insert(trial.begin() + static_cast<std::ptrdiff_t>(random() % order.size()), moved);
    if (trial == order) continue;

    Network network(terms, graph, best.rival_growth());
    for (const StateId state : trial) network.eliminate(state);
    const std::optional<Elimination> outcome = outcome_of(terms, network);
    if (!outcome || outcome->size > best.size) continue;
    best = *outcome;
    order = std::move(trial);
  }
  return best;
}

}  // namespace

std::optional<Elimination> eliminate_in_good_order(Terms& terms, const LabelledGraph& graph,
                                                   std::uint64_t max_growth,
                                                   std::uint64_t search_steps) {
  const std::optional<LabelledGraph> core = without_chains(terms, graph, max_growth);
  if (!core) return std::nullopt;
  const std::uint64_t first_step = terms.steps();
  Network network(terms, *core, max_growth);
  std::vector<StateId> order = network.eliminate_cheapest(kSaturated);
  const std::optional<Elimination> first = outcome_of(terms, network);
  if (!first || terms.steps() - first_step > search_steps) return first;
  return improved(terms, *core, std::move(order), *first, search_steps);
}

}  // namespace regmax::detail
