#include "language/operands/shares.hpp"

#include <algorithm>
#include <tuple>

#include "language/distances.hpp"

namespace regmax::detail {
namespace {

// What an operand would get if it could have all the letters that are free.
struct Claim {
  std::vector<std::uint32_t> shares;  // by state, from its start
  std::vector<Letter> letters;        // those that it needs for them
};

Claim claim_of(const OperandGraph& graph, std::size_t operand, const std::vector<bool>& is_taken,
               Budget& budget) {
  const StateId first = graph.start(operand);
  const StateId size = graph.start(operand + 1) - first;
  std::vector<StateId> accepting;
  for (StateId state = 0; state < size; ++state) {
    if (graph.fewest(first + state) == 0) accepting.push_back(state);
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
      if (claim.shares[target - first] >= claim.shares[state]) continue;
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

// The operands that need the fewest letters choose first, and among them those that gain the most.
std::vector<std::uint32_t> shares_of(const OperandGraph& graph, Allowance& allowance) {
  std::vector<std::uint32_t> shares(graph.size());
  const std::size_t accepting = graph.operands() - 1;
  if (accepting == 1) return shares;

  std::vector<bool> is_taken(graph.letters().size());
  std::vector<std::tuple<std::size_t, std::uint32_t, std::size_t>> turns;
  for (std::size_t operand = 0; operand < accepting && !allowance.is_spent(); ++operand) {
    const Claim claim = claim_of(graph, operand, is_taken, allowance.budget());
    turns.emplace_back(claim.letters.size(), kUnreachable - claim.shares.front(), operand);
  }
  std::ranges::sort(turns);
  for (const auto& [letters, loss, operand] : turns) {
    const Claim claim = claim_of(graph, operand, is_taken, allowance.budget());
    std::ranges::copy(claim.shares, std::span(shares).subspan(graph.start(operand)).begin());
    for (const Letter letter : claim.letters) is_taken[letter] = true;
  }
  return shares;
}

}  // namespace regmax::detail
