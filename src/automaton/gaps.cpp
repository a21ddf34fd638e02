#include "automaton/gaps.hpp"

namespace regmax::detail {

Gaps::Gaps(const Nfa& nfa) : places_(nfa.size()) {
  for (StateId id = nfa.size(); id-- > 0;) {
    poll_cancel_after(1);
    const State& choice = nfa.states[id];
    if (choice.kind != State::Kind::split || !nfa.states[choice.next].reads()) continue;
    const State& step = nfa.states[choice.next];
    const Place& after = places_[step.next];
    if (step.next == choice.other) {
      places_[id] = {1, step.argument, choice.other};
    } else if (after.exit == choice.other && after.set == step.argument) {
      places_[id] = {after.room + 1, after.set, after.exit};
    }
  }
}

}  // namespace regmax::detail
