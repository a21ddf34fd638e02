#include "language/operands/operand_graph.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "automaton/epsilon_closure.hpp"
#include "automaton/subset.hpp"
#include "language/distances.hpp"

namespace regmax::detail {
namespace {

// This pays for every array that is indexed by state, here and in the users of the graph.
constexpr std::uint64_t kBytesPerState = 48;
constexpr std::uint64_t kStepsPerEdge = 8;

std::vector<const Nfa*> operands_of(const Automata& automata) {
  std::vector<const Nfa*> nfas;
  nfas.reserve(automata.accepting.size() + 1);
  for (const Nfa& nfa : automata.accepting) nfas.push_back(&nfa);
  nfas.push_back(&automata.rejecting);
  return nfas;
}

}  // namespace

OperandGraph::OperandGraph(const Automata& automata, Allowance& allowance)
    : allowance_(&allowance),
      letters_(sets_of(automata), allowance.budget()),
      from_{std::pmr::vector<Edge>(&allowance.budget())},
      to_{std::pmr::vector<Edge>(&allowance.budget())} {
  const std::vector<const Nfa*> nfas = operands_of(automata);
  const std::vector<std::vector<SetId>> sets = number_sets(nfas);
  for (std::size_t i = 0; i < nfas.size() && !allowance.is_spent(); ++i) {
    add_operand(*nfas[i], sets[i]);
  }
  if (allowance.is_spent()) return;
  list_edges_to();
  min_lengths_ = distances_from(accepting_, size(), [&](StateId state, auto visit) {
    for (const Edge edge : edges_to(state)) visit(edge.state, true);
  });
  drop_useless_edges();
  list_edges_to();
  find_max_lengths();
}

// Fills `letters_of_` with the distinct sets, and returns the new ids of each automaton's sets.
std::vector<std::vector<SetId>> OperandGraph::number_sets(std::span<const Nfa* const> nfas) {
  std::map<CharSet, SetId> ids;
  std::vector<std::vector<SetId>> sets(nfas.size());
  // For each letter, the number of the first operand that never reads it.
  std::vector<std::size_t> readers(letters_.size());
  const std::size_t accepting = nfas.size() - 1;
  for (std::size_t operand = 0; operand < nfas.size(); ++operand) {
    for (const CharSet& set : nfas[operand]->sets) {
      if (allowance_->is_spent()) return sets;
      const auto [entry, is_new] = ids.try_emplace(set, static_cast<SetId>(ids.size()));
      if (is_new) letters_of_.push_back(letters_.within(set));
      sets[operand].push_back(entry->second);
      allowance_->budget().work(kStepsPerEdge + letters_of_[entry->second].size());
      for (const Letter letter : letters_of_[entry->second]) {
        if (readers[letter] == operand) ++readers[letter];
      }
    }
  }
  for (std::pmr::vector<Letter>& letters : letters_of_) {
    std::erase_if(letters, [&](Letter letter) { return readers[letter] < accepting; });
  }
  return sets;
}

// A state of the graph is an epsilon closure in the NFA, so NFA states with equal closures merge.
void OperandGraph::add_operand(const Nfa& nfa, std::span<const SetId> sets) {
  Budget& budget = allowance_->budget();
  const StateId first = size();
  EpsilonClosure closure(nfa);
  SequenceTable closures;
  std::vector<StateId> reached;
  const auto state_at = [&](StateId entry) {
    reached.clear();
    closure.reset();
    closure.append(entry, reached);
    std::ranges::sort(reached);
    budget.work(kStepsPerEdge * reached.size());
    return first + intern_within(budget, closures, reached).id;
  };
  std::vector<StateId> known(nfa.size(), kNoState);

  state_at(nfa.size() == 0 ? kNoState : nfa.start());
  for (StateId from = 0; from < closures.size(); ++from) {
    budget.take(kBytesPerState);
    for (std::size_t i = 0; i < closures[from].size(); ++i) {
      if (allowance_->is_spent()) return;
      budget.work(kStepsPerEdge);
      const State& state = nfa.states[closures[from][i]];
      if (state.accepts()) accepting_.push_back(first + from);
      if (!state.reads() || letters_of_[sets[state.argument]].empty()) continue;
      if (known[state.next] == kNoState) known[state.next] = state_at(state.next);
      from_.edges.push_back({sets[state.argument], known[state.next]});
    }
    from_.offsets.push_back(static_cast<std::uint32_t>(from_.edges.size()));
  }
  starts_.push_back(first + closures.size());
}

void OperandGraph::list_edges_to() {
  to_.offsets.assign(size() + 1, 0);
  for (const Edge edge : from_.edges) ++to_.offsets[edge.state];
  std::partial_sum(to_.offsets.begin(), to_.offsets.end(), to_.offsets.begin());
  to_.edges.resize(from_.edges.size());
  for (StateId state = 0; state < size(); ++state) {
    poll_cancel_after(1 + edges_from(state).size());
    for (const Edge edge : edges_from(state)) {
      to_.edges[--to_.offsets[edge.state]] = {edge.set, state};
    }
  }
}

void OperandGraph::drop_useless_edges() {
  std::uint32_t kept = 0;
  for (StateId state = 0; state < size(); ++state) {
    const std::span<const Edge> edges = edges_from(state);
    poll_cancel_after(1 + edges.size());
    from_.offsets[state] = kept;
    for (const Edge edge : edges) {
      if (min_lengths_[edge.state] != kUnreachable) from_.edges[kept++] = edge;
    }
  }
  from_.offsets.back() = kept;
  from_.edges.resize(kept);
}

// A depth-first search, which also fills `post_order_`. A state on the current path still has the
// length kUnreachable, so an edge that closes a cycle makes its source unbounded.
void OperandGraph::find_max_lengths() {
  max_lengths_.assign(size(), kUnreachable);
  std::vector<bool> seen(size());
  // Each entry is a state and the number of its edges that have been taken.
  std::vector<std::pair<StateId, std::uint32_t>> path;
  const auto enter = [&](StateId state) {
    if (!seen[state]) path.emplace_back(state, 0);
    seen[state] = true;
  };
  for (StateId root = 0; root < size(); ++root) {
    for (enter(root); !path.empty();) {
      poll_cancel_after(2);
      const StateId state = path.back().first;
      const std::span<const Edge> edges = edges_from(state);
      if (const std::uint32_t taken = path.back().second++; taken < edges.size()) {
        enter(edges[taken].state);
        continue;
      }
      std::uint32_t most = 0;
      for (const Edge edge : edges) {
        most = std::max(most, std::min(max_lengths_[edge.state], kUnreachable - 1) + 1);
      }
      max_lengths_[state] = most;
      post_order_.push_back(state);
      path.pop_back();
    }
  }
}

}  // namespace regmax::detail
