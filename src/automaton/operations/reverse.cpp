#include <algorithm>

#include "automaton/operations.hpp"
#include "automaton/predecessors.hpp"

namespace regmax::detail {
namespace {

State turned(State edge, StateId source) {
  edge.next = source;
  if (edge.mark() == Mark::none) return edge;
  const Mark opposite = edge.mark() == Mark::enter ? Mark::leave : Mark::enter;
  return State::marked(edge.mark() == Mark::again ? Mark::again : opposite, edge.counter(), source);
}

}  // namespace

// Each state keeps its id and becomes a choice among the edges that led to it.
Nfa reversed(const Nfa& nfa) {
  const Predecessors predecessors(nfa);
  Nfa result{.states = std::vector<State>(nfa.size()), .sets = nfa.sets, .counters = nfa.counters};
  const StateId accept = result.add(State::accept());
  std::vector<StateId> starts = nfa.starts;
  std::ranges::sort(starts);
  StateId start = kNoState;
  for (StateId id = 0; id < nfa.size(); ++id) {
    StateId choice = std::ranges::binary_search(starts, id) ? accept : kNoState;
    for (const StateId source : predecessors.of(id)) {
      const State& edge = nfa.states[source];
      const bool is_plain_jump = edge.kind == State::Kind::split && edge.mark() == Mark::none;
      choice = result.either(choice, is_plain_jump ? source : result.add(turned(edge, source)));
    }
    if (choice != kNoState) result.states[id] = State::jump(choice);
    if (nfa.states[id].accepts()) start = result.either(start, id);
  }
  result.set_start(start);
  return trimmed(std::move(result));
}

}  // namespace regmax::detail
