// Operations that move only the ends of a match: where it may start and where it may stop.

#include "automaton/asserting_nfa.hpp"
#include "automaton/operations.hpp"

namespace regmax::detail {

Nfa anchored_at_start(Nfa nfa) {
  if (nfa.start() == kNoState) return nfa;
  nfa.set_start(nfa.add(Condition(Assertion::text_start).state(nfa.start())));
  return nfa;
}

Nfa anchored_at_end(Nfa nfa) {
  for (StateId id = 0, size = nfa.size(); id < size; ++id) {
    if (const State state = nfa.states[id]; state.accepts()) {
      const StateId moved = nfa.add(state);
      nfa.states[id] = Condition(Assertion::text_end).state(moved);
    }
  }
  return nfa;
}

Nfa prefix_closure(Nfa nfa) {
  const StateId size = nfa.size();
  if (size == 0) return nfa;
  const StateId accept = nfa.add(State::accept());
  for (StateId id = 0; id < size; ++id) {
    const State state = nfa.states[id];
    if (state.accepts()) nfa.states[id] = State::jump(accept);
    if (state.reads()) {
      const StateId moved = nfa.add(state);
      nfa.states[id] = State::split(moved, accept);
    }
  }
  return trimmed(std::move(nfa));
}

Nfa suffix_closure(Nfa nfa) {
  StateId start = kNoState;
  for (StateId id = nfa.size(); id-- > 0;) {
    if (nfa.states[id].reads() || nfa.states[id].accepts()) start = nfa.either(id, start);
  }
  nfa.set_start(start);
  return nfa;
}

}  // namespace regmax::detail
