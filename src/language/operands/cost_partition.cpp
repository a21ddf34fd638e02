#include "language/operands/cost_partition.hpp"

#include <algorithm>
#include <tuple>

#include "language/distances.hpp"

namespace regmax::detail {
namespace {

// The costs that an operand would have if it were given all the letters that are not yet taken.
struct Claim {
  std::vector<std::uint32_t> costs;  // Indexed by state, from the operand's start.
  std::vector<Letter> letters;       // The letters that it needs to keep those costs.
};

Claim claim_of(const OperandGraph& graph, std::size_t operand, const std::vector<bool>& is_taken,
               Budget& budget) {
  const StateId first = graph.start(operand);
  const StateId size = graph.start(operand + 1) - first;
  std::vector<StateId> accepting;
  for (StateId state = 0; state < size; ++state) {
    if (graph.min_length(first + state) == 0) accepting.push_back(state);
  }
  Claim claim{distances_from(accepting, size, [&](StateId state, auto visit) {
    for (const auto [set, source] : graph.edges_to(first + state)) {
      budget.work(1 + graph.letters_of(set).size());
      visit(source - first, std::ranges::none_of(graph.letters_of(set),
                                                 [&](Letter letter) { return is_taken[letter]; }));
    }
  })};
  std::vector<bool> is_claimed(is_taken.size());
  for (StateId state = 0; state < size; ++state) {
    for (const auto [set, target] : graph.edges_from(first + state)) {
      if (claim.costs[target - first] >= claim.costs[state]) continue;
      poll_cancel_after(graph.letters_of(set).size());
      for (const Letter letter : graph.letters_of(set)) {
        if (!is_claimed[letter]) claim.letters.push_back(letter);
        is_claimed[letter] = true;
      }
    }
  }
  return claim;
}

}  // namespace

// Greedy: the operand that claims the fewest letters goes first, and on a tie the one that costs
// most.
std::vector<std::uint32_t> partitioned_costs(const OperandGraph& graph, Allowance& allowance) {
  std::vector<std::uint32_t> costs(graph.size());
  const std::size_t accepting = graph.operands() - 1;
  if (accepting == 1) return costs;

  std::vector<bool> is_taken(graph.letters().size());
  std::vector<std::tuple<std::size_t, std::uint32_t, std::size_t>> order;
  for (std::size_t operand = 0; operand < accepting && !allowance.is_spent(); ++operand) {
    const Claim claim = claim_of(graph, operand, is_taken, allowance.budget());
    order.emplace_back(claim.letters.size(), kUnreachable - claim.costs.front(), operand);
  }
  std::ranges::sort(order);
  for (const auto& [letters, loss, operand] : order) {
    const Claim claim = claim_of(graph, operand, is_taken, allowance.budget());
    std::ranges::copy(claim.costs, std::span(costs).subspan(graph.start(operand)).begin());
    for (const Letter letter : claim.letters) is_taken[letter] = true;
  }
  return costs;
}

}  // namespace regmax::detail
