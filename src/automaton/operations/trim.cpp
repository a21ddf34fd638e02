#include <vector>

#include "automaton/operations.hpp"
#include "automaton/predecessors.hpp"

namespace regmax::detail {

Nfa trimmed(Nfa nfa) {
  std::vector<StateId> new_ids;
  return trimmed(std::move(nfa), new_ids);
}

Nfa trimmed(Nfa nfa, std::vector<StateId>& new_ids) {
  const std::vector<bool> useful = states_leading_to(nfa, &State::accepts);
  new_ids.assign(nfa.size(), kNoState);
  Nfa result{.sets = std::move(nfa.sets), .counters = std::move(nfa.counters)};
  result.states.reserve(nfa.size());
  std::vector<StateId> stack(nfa.starts.rbegin(), nfa.starts.rend());
  while (!stack.empty()) {
    const StateId id = stack.back();
    stack.pop_back();
    if (id == kNoState || !useful[id] || new_ids[id] != kNoState) continue;
    new_ids[id] = result.add(nfa.states[id]);
    stack.push_back(nfa.states[id].other);
    stack.push_back(nfa.states[id].next);
  }

  const auto renumber = [&](StateId& id) { id = id == kNoState ? id : new_ids[id]; };
  result.starts = nfa.starts;
  for (StateId& start : result.starts) renumber(start);
  for (State& state : result.states) {
    poll_cancel_after(1);
    renumber(state.next);
    renumber(state.other);
    if (state.kind != State::Kind::split) continue;
    if (state.next == kNoState) state.next = state.other;
    if (state.other == kNoState) state.other = state.next;
  }
  return result;
}

}  // namespace regmax::detail
