#include <algorithm>

#include "automaton/operations.hpp"
#include "automaton/predecessors.hpp"

namespace regmax::detail {

// Each state keeps its id and becomes a choice among the edges that led to it.
Nfa reversed(const Nfa& nfa) {
  const Predecessors predecessors(nfa);
  Nfa result{.states = std::vector<State>(nfa.size()), .sets = nfa.sets};
  const StateId accept = result.add(State::accept());
  StateId start = kNoState;
  for (StateId id = 0; id < nfa.size(); ++id) {
    StateId choice = std::ranges::count(nfa.starts, id) > 0 ? accept : kNoState;
    for (const StateId source : predecessors.of(id)) {
      const State& edge = nfa.states[source];
      choice = result.either(
          choice, edge.reads() ? result.add(State::character(edge.argument, source)) : source);
    }
    result.states[id] = State::jump(choice);
    if (nfa.states[id].accepts()) start = result.either(start, id);
  }
  result.starts.fill(start);
  return trimmed(std::move(result));
}

}  // namespace regmax::detail
