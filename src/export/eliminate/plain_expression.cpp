// No one automaton of a language gives its shortest expression. The minimal DFA sheds whatever
// the source said twice; (a|b)*a(a|b)(a|b) is small only backwards; and a(a|b)*a(a|b){9}a(a|b)*
// only as an NFA. So states are eliminated from each automaton that is small enough to build.

#include "export/eliminate/plain_expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "automaton/operations.hpp"
#include "automaton/subset.hpp"
#include "export/eliminate/order.hpp"
#include "export/eliminate/residuals.hpp"
#include "export/graphs.hpp"

namespace regmax::detail {
namespace {

// Without its splits, an NFA may have an edge for each pair of states.
constexpr StateId kMaxSizeWithoutSplits = 2000;

// A DFA is tried if it has at most this many states more than twice the NFA, and takes at most
// this many steps, some 100 ms, more than a few for each state of the NFA.
constexpr std::uint64_t kSpareSubsets = 20'000;
constexpr std::uint64_t kSpareSteps = 10'000'000;
constexpr std::uint64_t kStepsPerNfaState = 64;

// The search for an order gets some 30 ms an automaton, or less, so as not to spend a small budget.
constexpr std::uint64_t kSearchSteps = 8'000'000;
constexpr std::uint64_t kBytesPerSearchStep = 128;

bool has_small_dfa(const Nfa& nfa, std::uint64_t max_memory) {
  Budget budget(max_memory);
  const Alphabet alphabet(nfa.sets);
  SubsetAutomaton subsets(nfa, alphabet, budget);
  std::uint64_t steps = 0;
  for (SubsetId from = subsets.start(); from < subsets.size(); ++from) {
    for (ClassId letter = 0; letter < alphabet.size(); ++letter) {
      const SubsetId to = subsets.next(from, letter);
      steps += 1 + subsets.states(from).size() + subsets.states(to).size();
      if (subsets.size() > kSpareSubsets + 2 * std::uint64_t{nfa.size()} ||
          steps > kSpareSteps + kStepsPerNfaState * nfa.size()) {
        return false;
      }
    }
  }
  return true;
}

struct Candidate {
  Graph graph;
  bool is_backwards = false;
};

// The smallest come first, so that their results cut the others short.
std::vector<Candidate> graphs_of(const Nfa& nfa, std::uint64_t max_memory) {
  std::vector<Candidate> candidates;
  const auto add = [&](const Nfa& source, Automaton automaton, bool is_backwards) {
    Budget budget(max_memory);
    candidates.push_back({graph_of(source, automaton, budget), is_backwards});
    if (automaton != Automaton::minimal_dfa) return;
    if (std::optional<Graph> residuals = without_union_states(candidates.back().graph)) {
      candidates.push_back({tidied(std::move(*residuals), budget), is_backwards});
    }
  };
  if (has_small_dfa(nfa, max_memory)) add(nfa, Automaton::minimal_dfa, false);
  if (const Nfa backwards = reversed(nfa); has_small_dfa(backwards, max_memory)) {
    add(backwards, Automaton::minimal_dfa, true);
  }
  if (nfa.size() <= kMaxSizeWithoutSplits) add(nfa, Automaton::nfa, false);
  std::ranges::stable_sort(candidates, {},
                           [](const Candidate& candidate) { return candidate.graph.edges.size(); });
  return candidates;
}

constexpr StateId inner(StateId state) { return LabelledGraph::kFirstInner + state; }

LabelledGraph labelled(Terms& terms, const Candidate& candidate) {
  const auto& [graph, is_backwards] = candidate;
  const StateId entry = is_backwards ? LabelledGraph::kSink : LabelledGraph::kSource;
  const StateId exit = is_backwards ? LabelledGraph::kSource : LabelledGraph::kSink;
  LabelledGraph result{inner(graph.size()), {{entry, inner(0), Terms::kEmptyWord}}};
  for (StateId state = 0; state < graph.size(); ++state) {
    if (graph.accepting[state]) result.edges.push_back({inner(state), exit, Terms::kEmptyWord});
  }
  for (const auto [from, to, set] : graph.edges) {
    result.edges.push_back({inner(from), inner(to), terms.set(graph.sets[set])});
  }
  if (is_backwards) {
    for (LabelledGraph::Edge& edge : result.edges) std::swap(edge.from, edge.to);
  }
  return result;
}

LabelledGraph labelled(Terms& terms, const Nfa& nfa) {
  LabelledGraph result{inner(nfa.size()),
                       {{LabelledGraph::kSource, inner(nfa.start()), Terms::kEmptyWord}}};
  for (StateId id = 0; id < nfa.size(); ++id) {
    const State& state = nfa.states[id];
    const TermId label = state.reads() ? terms.set(nfa.set(state)) : Terms::kEmptyWord;
    if (state.accepts()) result.edges.push_back({inner(id), LabelledGraph::kSink, label});
    state.for_each_successor([&](StateId to) {
      result.edges.push_back({inner(id), inner(to), label});
    });
  }
  return result;
}

Expression empty_language(const Notation& notation) {
  ExpressionBuilder builder;
  builder.set_alphabet(notation.alphabet);
  builder.empty_language();
  return std::move(builder).finish();
}

}  // namespace

Expression plain_expression(const Nfa& nfa, const Notation& notation, std::uint64_t max_memory) {
  if (nfa.size() == 0) return empty_language(notation);
  Budget budget(max_memory);
  Terms terms(notation, budget);
  const std::uint64_t search_steps = std::min(kSearchSteps, max_memory / kBytesPerSearchStep);
  std::optional<Elimination> best;
  const auto attempt = [&](const LabelledGraph& graph) {
    const std::uint64_t max_growth =
        std::min<std::uint64_t>(best ? best->rival_growth() : kSaturated, kMaxPatternSize);
    const std::optional<Elimination> result =
        eliminate_in_good_order(terms, graph, max_growth, search_steps);
    if (result && (!best || result->size < best->size)) best = result;
  };
  for (const Candidate& candidate : graphs_of(nfa, max_memory)) attempt(labelled(terms, candidate));
  attempt(labelled(terms, nfa));

  if (!best || best->size > kMaxPatternSize) {
    throw Error(ErrorKind::limit,
                fmt::format("as a plain expression, the language passes the size limit of {} MiB; "
                            "as an automaton it may be far smaller",
                            kMaxPatternSize >> 20));
  }
  return terms.expression(best->term);
}

}  // namespace regmax::detail
