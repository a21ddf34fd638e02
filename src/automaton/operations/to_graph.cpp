#include "automaton/operations/to_graph.hpp"

#include <algorithm>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "automaton/sequence_table.hpp"
#include "automaton/subset.hpp"

namespace regmax::detail {
namespace {

// What a state and an edge of a graph cost at the peak, with the copies that minimising makes.
constexpr std::uint64_t kStateBytes = 48;
constexpr std::uint64_t kEdgeBytes = 4 * sizeof(Graph::Edge);

// Looking up an edge costs this many of the budget's steps even if it leads nowhere.
constexpr std::uint64_t kLookupSteps = 8;

}  // namespace

Graph determinized(const Nfa& nfa, Budget& budget) {
  const Alphabet alphabet(nfa.sets);
  SubsetAutomaton subsets(nfa, alphabet, budget);
  Graph dfa;
  for (ClassId letter = 0; letter < alphabet.size(); ++letter) {
    dfa.sets.push_back(alphabet.members(letter));
  }
  // The dead subset is left out. It is numbered just before the start.
  const SubsetId start = subsets.start();
  for (SubsetId from = start; from < subsets.size(); ++from) {
    budget.take(kStateBytes);
    budget.work(kLookupSteps * alphabet.size());
    dfa.accepting.push_back(subsets.accepts(from));
    for (ClassId letter = 0; letter < alphabet.size(); ++letter) {
      const SubsetId to = subsets.next(from, letter);
      if (to == SubsetAutomaton::kDead) continue;
      budget.take(kEdgeBytes);
      dfa.edges.push_back({from - start, to - start, letter});
    }
  }
  return dfa;
}

Graph without_splits(const Nfa& nfa, Budget& budget) {
  EpsilonClosure closure(nfa);
  SequenceTable closures;
  std::vector<StateId> known(nfa.size(), kNoState);
  std::vector<StateId> reached;
  const auto state_at = [&](StateId entry) {
    if (known[entry] != kNoState) return known[entry];
    reached.clear();
    closure.reset();
    closure.append(entry, reached);
    std::ranges::sort(reached);
    budget.work(kLookupSteps * reached.size());
    const auto [id, is_new] = closures.intern(reached);
    if (is_new) budget.take(kStateBytes + kEdgeBytes * reached.size());
    return known[entry] = id;
  };

  Graph graph{.sets = nfa.sets};
  for (StateId from = state_at(nfa.start()); from < closures.size(); ++from) {
    graph.accepting.push_back(false);
    for (std::size_t i = 0; i < closures[from].size(); ++i) {
      const State& state = nfa.states[closures[from][i]];
      if (state.accepts()) graph.accepting[from] = true;
      if (state.reads()) graph.edges.push_back({from, state_at(state.next), state.argument});
    }
  }
  return graph;
}

}  // namespace regmax::detail
