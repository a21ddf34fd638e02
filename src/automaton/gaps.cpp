#include "automaton/gaps.hpp"

namespace regmax::detail {

Gaps::Gaps(const Nfa& nfa) : places_(nfa.size()) {
  for (StateId id = nfa.size(); id-- > 0;) {
    poll_cancel_after(1);
    const State& choice = nfa.states[id];
    if (choice.kind != State::Kind::split) continue;
    const auto place_of = [&](const State& step, StateId exit) -> Place {
      if (!step.reads()) return {};
      if (step.next == exit) return {1, step.argument, exit};
      const Place& after = places_[step.next];
      return after.exit == exit && after.set == step.argument
                 ? Place{after.room + 1, after.set, exit}
                 : Place{};
    };
    places_[id] = place_of(nfa.states[choice.next], choice.other);
    if (places_[id].room == 0) places_[id] = place_of(nfa.states[choice.other], choice.next);
  }
}

}  // namespace regmax::detail
