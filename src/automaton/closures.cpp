// Operations that move only the ends of a match: where it may start and where it may stop.

#include "automaton/operations.hpp"

namespace regmax::detail {

Nfa anchored_at_start(Nfa nfa) {
  nfa.starts = {nfa.start(Context::edge), kNoState, kNoState, kNoState};
  return nfa;
}

Nfa anchored_at_end(Nfa nfa) {
  for (State& state : nfa.states) {
    if (state.accepts()) state.argument &= mask_of(Context::edge);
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
  nfa.starts.fill(start);
  return nfa;
}

}  // namespace regmax::detail
