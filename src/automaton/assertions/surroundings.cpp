#include "automaton/assertions/surroundings.hpp"

#include <utility>

#include "automaton/operations.hpp"
#include "automaton/operations/minimize.hpp"

namespace regmax::detail {
namespace {

std::vector<bool> duties_that_can_be_met(const Surroundings& around) {
  std::vector<std::vector<DutyId>> sources(around.duties());
  for (std::size_t i = 0; i < around.next_duties.size(); ++i) {
    poll_cancel_after(1);
    for (const DutyId next : around.next_duties[i]) {
      sources[next].push_back(static_cast<DutyId>(i / around.letters()));
    }
  }
  std::vector<bool> can_be_met(around.duties());
  for (std::vector<DutyId> stack{kNoDuty}; !stack.empty();) {
    const DutyId duty = stack.back();
    stack.pop_back();
    if (can_be_met[duty]) continue;
    can_be_met[duty] = true;
    stack.insert(stack.end(), sources[duty].begin(), sources[duty].end());
  }
  return can_be_met;
}

// To the minimisation, a context's start state is one more letter, on which it loops.
void merge_contexts(std::vector<StateId>& starts, Surroundings& around) {
  const ClassId letters = around.letters();
  Graph dfa{.accepting = std::vector<bool>(starts.size(), true)};
  for (ContextId context = 0; context < starts.size(); ++context) {
    for (ClassId letter = 0; letter < letters; ++letter) {
      dfa.edges.push_back({context, around.context_after(context, letter), letter});
    }
    if (starts[context] != kNoState)
      dfa.edges.push_back({context, context, letters + starts[context]});
  }
  dfa = minimized(std::move(dfa));
  starts.assign(dfa.size(), kNoState);
  around.next_contexts.resize(std::size_t{dfa.size()} * letters);
  for (const auto [from, to, label] : dfa.edges) {
    if (label < letters) {
      around.next_contexts[std::size_t{from} * letters + label] = to;
    } else {
      starts[from] = label - letters;
    }
  }
}

}  // namespace

Matcher reduced(Matcher matcher) {
  auto& [nfa, around] = matcher;
  const std::vector<bool> can_be_met = duties_that_can_be_met(around);
  for (std::vector<DutyId>& next : around.next_duties) {
    std::erase_if(next, [&](DutyId duty) { return !can_be_met[duty]; });
  }
  for (State& state : nfa.states) {
    if (state.accepts() && !can_be_met[state.argument]) state = State{};
  }
  nfa = trimmed(std::move(nfa));
  // Merging more takes longer than most searches, and the DFA builds only those that it meets.
  constexpr ContextId kMostMerged = 1024;
  if (around.contexts() <= kMostMerged) merge_contexts(nfa.starts, around);
  return matcher;
}

}  // namespace regmax::detail
