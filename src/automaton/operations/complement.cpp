// The subset construction, with accepting and rejecting exchanged.
//
// Whether an assertion holds is not known here, so the DFA asks: a subset that waits at `\b` has
// one edge for "it holds" and one for "it does not", and reads on once nothing waits. To the
// minimisation those edges are just two more letters.

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "automaton/asserting_nfa.hpp"
#include "automaton/gaps.hpp"
#include "automaton/operations.hpp"
#include "automaton/operations/minimize.hpp"
#include "automaton/set_table.hpp"
#include "automaton/subset.hpp"

namespace regmax::detail {
namespace {

Alphabet letters_of(std::vector<CharSet> sets, const CharSet& alphabet) {
  sets.push_back(alphabet);
  return Alphabet(sets);
}

class Complement {
 public:
  Complement(const Nfa& nfa, const CharSet& alphabet, Budget& budget)
      : nfa_(nfa),
        alphabet_(alphabet),
        letters_(letters_of(nfa.sets, alphabet)),
        budget_(budget),
        closure_(nfa),
        gaps_(nfa) {}

  Nfa run() && {
    state_after({nfa_.start()}, {});
    for (StateId from = 0; from < keys_.size(); ++from) build(from);
    return trimmed(as_nfa(minimized(std::move(dfa_))));
  }

 private:
  using Answers = std::vector<std::uint32_t>;  // the codes of the conditions that hold here

  // A state's key is its subset, kNoState, and the answers that it may yet need.
  StateId state_after(std::vector<StateId> roots, const Answers& answers) {
    std::vector<StateId> key;
    bool waits = false;
    closure_.reset();
    while (!roots.empty()) {
      const StateId root = roots.back();
      roots.pop_back();
      closure_.follow(root, [&](StateId id) {
        const State& state = nfa_.states[id];
        const auto is_known = [&](Condition condition) {
          return state.asserts() && std::ranges::count(answers, condition.code()) > 0;
        };
        if (is_known(Condition::of(state))) return roots.push_back(state.next);
        if (is_known(Condition::of(state).negated())) return;
        key.push_back(id);
        waits = waits || state.asserts();
      });
    }
    std::ranges::sort(key);
    budget_.work(4 * key.size());
    key.push_back(kNoState);
    if (waits) key.insert(key.end(), answers.begin(), answers.end());
    return intern_within(budget_, keys_, key).id;
  }

  void build(StateId from) {
    const auto key = keys_[from];
    const auto divider = std::ranges::find(key, kNoState);
    const std::vector<StateId> subset(key.begin(), divider);
    const Answers answers(divider + 1, key.end());

    const auto waiting =
        std::ranges::find_if(subset, [&](StateId id) { return nfa_.states[id].asserts(); });
    if (waiting != subset.end())
      return ask(from, Condition::of(nfa_.states[*waiting]), subset, answers);

    dfa_.accepting.push_back(
        std::ranges::none_of(subset, [&](StateId id) { return nfa_.states[id].accepts(); }));
    for (ClassId letter = 0; letter < letters_.size(); ++letter) {
      const char32_t example = letters_.example(letter);
      if (!alphabet_.contains(example)) continue;
      std::vector<StateId> roots;
      for (const StateId id : subset) {
        const State& state = nfa_.states[id];
        if (state.reads() && nfa_.set(state).contains(example)) roots.push_back(state.next);
      }
      budget_.work(2 * subset.size());
      add_edge(from, letter, state_after(without_outdone(roots), {}));
    }
  }

  std::vector<StateId> without_outdone(const std::vector<StateId>& roots) {
    std::vector<StateId> kept;
    for (const StateId root : roots) {
      const auto subsumes_it = [&](StateId other) { return gaps_.subsumes(other, root); };
      if (gaps_.is_in_gap(root)) budget_.work(roots.size());
      if (!gaps_.is_in_gap(root) || std::ranges::none_of(roots, subsumes_it)) kept.push_back(root);
    }
    return kept;
  }

  void ask(StateId from, Condition question, const std::vector<StateId>& subset, Answers answers) {
    dfa_.accepting.push_back(false);
    for (const Condition answer : {question, question.negated()}) {
      answers.push_back(answer.code());
      add_edge(from, letters_.size() + answer.code(), state_after(subset, answers));
      answers.pop_back();
    }
  }

  void add_edge(StateId from, SetId label, StateId to) {
    // With the copies that minimising makes, and the states that it becomes.
    budget_.take(4 * sizeof(Graph::Edge) + 4 * sizeof(State));
    dfa_.edges.push_back({from, to, label});
  }

  // The letters that lead from one state to another become one set.
  Nfa as_nfa(Graph dfa) {
    Nfa nfa{.states = std::vector<State>(dfa.size())};
    nfa.set_start(0);
    const auto add_way = [&](StateId from, const State& state) {
      const StateId way = nfa.add(state);
      const StateId ways = nfa.either(way, nfa.states[from].next);
      nfa.states[from] = State::jump(ways);
    };
    for (StateId id = 0; id < dfa.size(); ++id) {
      if (dfa.accepting[id]) add_way(id, State::accept());
    }

    const auto ends = [](const Graph::Edge& edge) { return std::pair(edge.from, edge.to); };
    std::ranges::stable_sort(dfa.edges, {}, ends);
    SetTable sets;
    std::vector<CharRange> ranges;
    for (std::size_t i = 0; i < dfa.edges.size(); ++i) {
      const auto [from, to, label] = dfa.edges[i];
      if (label >= letters_.size()) {
        add_way(from, Condition::of_code(label - letters_.size()).state(to));
        continue;
      }
      const std::span<const CharRange> members = letters_.members(label).ranges();
      budget_.work(members.size_bytes());
      ranges.insert(ranges.end(), members.begin(), members.end());
      if (i + 1 < dfa.edges.size() && ends(dfa.edges[i + 1]) == ends(dfa.edges[i])) continue;
      add_way(from, State::character(sets.intern(CharSet(std::exchange(ranges, {}))), to));
    }
    nfa.sets = std::move(sets).take();
    return nfa;
  }

  const Nfa& nfa_;
  const CharSet& alphabet_;
  Alphabet letters_;
  Budget& budget_;
  EpsilonClosure closure_;
  Gaps gaps_;
  SequenceTable keys_;
  Graph dfa_;  // an edge's label is a letter, or past those, the code of a condition
};

}  // namespace

Nfa complement_of(const Nfa& nfa, const CharSet& alphabet, Budget& budget) {
  return Complement(nfa, alphabet, budget).run();
}

}  // namespace regmax::detail
