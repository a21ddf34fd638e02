#include "export/graphs.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "automaton/alphabet.hpp"
#include "automaton/operations.hpp"
#include "automaton/operations/minimize.hpp"
#include "automaton/operations/to_graph.hpp"
#include "automaton/subset.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

void append_ranges(std::vector<CharRange>& ranges, const CharSet& set) {
  ranges.insert(ranges.end(), set.ranges().begin(), set.ranges().end());
}

CharSet union_of_sets(const std::vector<SetId>& ids, const std::vector<CharSet>& sets,
                      Budget& budget) {
  std::vector<CharRange> ranges;
  for (const SetId id : ids) append_ranges(ranges, sets[id]);
  budget.work(ranges.size());
  budget.take(ranges.size() * sizeof(CharRange));
  return CharSet(std::move(ranges));
}

// The result's edges are sorted by their source, and then by their target.
Graph with_parallel_edges_merged(Graph graph, Budget& budget) {
  std::ranges::sort(graph.edges, {}, [](const Graph::Edge& edge) {
    poll_cancel_after(1);
    return std::tuple(edge.from, edge.to, edge.set);
  });
  Graph merged{.accepting = std::move(graph.accepting)};
  std::map<std::vector<SetId>, SetId> unions;
  std::vector<SetId> ids;
  for (auto edge = graph.edges.begin(); edge != graph.edges.end();) {
    const Graph::Edge first = *edge;
    ids.clear();
    for (; edge != graph.edges.end() && edge->from == first.from && edge->to == first.to; ++edge) {
      if (ids.empty() || ids.back() != edge->set) ids.push_back(edge->set);
    }
    poll_cancel_after(ids.size());
    const auto [entry, is_new] = unions.try_emplace(ids, static_cast<SetId>(merged.sets.size()));
    if (is_new) merged.sets.push_back(union_of_sets(ids, graph.sets, budget));
    merged.edges.push_back({first.from, first.to, entry->second});
  }
  return merged;
}

// The edges of `graph` are sorted by their source.
Graph numbered_breadth_first(Graph graph) {
  Graph result{.sets = std::move(graph.sets)};
  std::vector<StateId> order{0};
  std::vector<StateId> numbers(graph.size(), kNoState);
  numbers[0] = 0;
  for (StateId from = 0; from < order.size(); ++from) {
    result.accepting.push_back(graph.accepting[order[from]]);
    const auto edges = std::ranges::equal_range(graph.edges, order[from], {}, &Graph::Edge::from);
    poll_cancel_after(8 * (1 + edges.size()));
    std::ranges::sort(edges, {}, [&](const Graph::Edge& edge) {
      return std::pair(result.sets[edge.set].ranges().front().first, edge.to);
    });
    for (const Graph::Edge& edge : edges) {
      if (numbers[edge.to] == kNoState) {
        numbers[edge.to] = static_cast<StateId>(order.size());
        order.push_back(edge.to);
      }
      result.edges.push_back({from, numbers[edge.to], edge.set});
    }
  }
  return result;
}

// The subset construction of a tidied graph. `determinized` merges the subsets that can read the
// same next, which a student who starts from the drawn NFA keeps apart.
Graph subsets_of(const Graph& nfa, Budget& budget) {
  constexpr std::uint64_t kBytesPerEdge = 4 * sizeof(Graph::Edge);
  const Alphabet alphabet(nfa.sets);
  Graph dfa;
  for (ClassId letter = 0; letter < alphabet.size(); ++letter)
    dfa.sets.push_back(alphabet.members(letter));
  SequenceTable subsets;
  std::vector<StateId> reached{0};
  std::vector<bool> is_reached(nfa.size());
  subsets.intern(reached);
  for (StateId from = 0; from < subsets.size(); ++from) {
    std::vector<Graph::Edge> edges;
    bool accepts = false;
    for (const StateId state : subsets[from]) {
      const auto own = std::ranges::equal_range(nfa.edges, state, {}, &Graph::Edge::from);
      edges.insert(edges.end(), own.begin(), own.end());
      accepts |= nfa.accepting[state];
    }
    dfa.accepting.push_back(accepts);
    for (ClassId letter = 0; letter < alphabet.size(); ++letter) {
      budget.work(8 + edges.size());
      reached.clear();
      for (const Graph::Edge& edge : edges) {
        if (is_reached[edge.to] || !nfa.sets[edge.set].contains(alphabet.example(letter))) continue;
        is_reached[edge.to] = true;
        reached.push_back(edge.to);
      }
      if (reached.empty()) continue;
      for (const StateId state : reached) is_reached[state] = false;
      std::ranges::sort(reached);
      budget.take(kBytesPerEdge);
      dfa.edges.push_back({from, intern_within(budget, subsets, reached).id, letter});
    }
  }
  return dfa;
}

}  // namespace

Graph tidied(Graph graph, Budget& budget) {
  return numbered_breadth_first(with_parallel_edges_merged(std::move(graph), budget));
}

Graph graph_of(const Nfa& nfa, Automaton automaton, Budget& budget) {
  if (nfa.size() == 0) return {.accepting = {false}};
  if (automaton == Automaton::minimal_dfa) {
    return tidied(minimized(determinized(nfa, budget)), budget);
  }
  Graph drawn = tidied(without_splits(nfa, budget), budget);
  if (automaton == Automaton::nfa) return drawn;
  return tidied(subsets_of(drawn, budget), budget);
}

Graph completed(Graph graph, const CharSet& alphabet, Budget& budget) {
  // The one state of the empty language is dead already.
  const bool is_empty = graph.edges.empty() && !graph.accepting[0];
  const StateId dead = is_empty ? 0 : graph.size();
  const std::vector<Graph::Edge> edges = std::exchange(graph.edges, {});
  std::map<std::vector<SetId>, std::optional<SetId>> gaps;  // by the sets that a state reads
  const auto fill_gap = [&](StateId from, const std::vector<SetId>& read) {
    const auto [gap, is_new] = gaps.try_emplace(read);
    if (is_new) {
      CharSet missing = alphabet - union_of_sets(read, graph.sets, budget);
      if (!missing.empty()) {
        gap->second = static_cast<SetId>(graph.sets.size());
        graph.sets.push_back(std::move(missing));
      }
    }
    if (const std::optional<SetId> set = gap->second) graph.edges.push_back({from, dead, *set});
  };

  auto edge = edges.begin();
  for (StateId from = 0; from < graph.size(); ++from) {
    std::vector<SetId> read;
    for (; edge != edges.end() && edge->from == from; ++edge) {
      graph.edges.push_back(*edge);
      read.push_back(edge->set);
    }
    poll_cancel_after(8 + read.size());
    fill_gap(from, read);
  }
  if (!is_empty && graph.edges.size() > edges.size()) {
    graph.accepting.push_back(false);
    fill_gap(dead, {});
  }
  return graph;
}

CharSet letters_of(const Expression& expression, const Graph& graph) {
  if (expression.alphabet() != CharSet::all()) return expression.alphabet();
  std::vector<CharRange> ranges;
  for (const CharSet& set : expression.sets()) append_ranges(ranges, set);
  for (const CharSet& set : graph.sets) append_ranges(ranges, set);
  return CharSet(std::move(ranges));
}

Graph minimal_dfa_of(const Pattern& pattern, const ConvertOptions& options, Budget& budget) {
  Graph dfa = graph_of(language_nfa(pattern), Automaton::minimal_dfa, budget);
  if (!options.complete) return dfa;
  const CharSet letters = letters_of(expression_of(pattern), dfa);
  return completed(std::move(dfa), letters, budget);
}

}  // namespace regmax::detail
