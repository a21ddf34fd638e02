#include <algorithm>

#include "automaton/operations.hpp"
#include "automaton/predecessors.hpp"

namespace regmax::detail {

// Each state keeps its id and becomes a choice among the edges that led to it.
Nfa reversed(const Nfa& nfa) {
  const Predecessors predecessors(nfa);
  Nfa result{.states = std::vector<State>(nfa.size()), .sets = nfa.sets};
  const StateId accept = result.add(State::accept());
  std::vector<StateId> starts = nfa.starts;
  std::ranges::sort(starts);
  StateId start = kNoState;
  for (StateId id = 0; id < nfa.size(); ++id) {
    StateId choice = std::ranges::binary_search(starts, id) ? accept : kNoState;
    for (const StateId source : predecessors.of(id)) {
      State edge = nfa.states[source];
      edge.next = source;
      choice = result.either(choice, edge.kind == State::Kind::split ? source : result.add(edge));
    }
    if (choice != kNoState) result.states[id] = State::jump(choice);
    if (nfa.states[id].accepts()) start = result.either(start, id);
  }
  result.set_start(start);
  return trimmed(std::move(result));
}

}  // namespace regmax::detail
