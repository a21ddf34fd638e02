#include "automaton/assertions/look_bodies.hpp"

#include "automaton/operations.hpp"
#include "automaton/predecessors.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {

LookBodies::LookBodies(std::span<const Look> looks) {
  for (const Look& look : looks) {
    const StateId offset = nfa.size();
    check_state_limit(std::uint64_t{offset} + look.body.size(), kSaturated);
    Body body{.is_behind = look.is_behind, .needs_past = look.is_behind};
    if (look.body.size() > 0) body.start = look.body.start() + offset;
    for (State state : look.body.states) {
      if (const auto inner = Condition::of(state).look(); inner && state.asserts()) {
        body.needs_past = body.needs_past || bodies[*inner].needs_past;
        bodies[*inner].is_nested = true;
      }
      if (state.reads()) state.argument += static_cast<SetId>(nfa.sets.size());
      nfa.add(state.shifted(offset));
    }
    nfa.sets.insert(nfa.sets.end(), look.body.sets.begin(), look.body.sets.end());
    const StateId accept = nfa.add(State::accept());
    body.test = nfa.add(Condition::of_look(static_cast<LookId>(bodies.size())).state(accept));
    needs_past.resize(nfa.size(), body.needs_past);
    bodies.push_back(body);
  }
  accepts_at_once = states_leading_to(
      nfa, &State::accepts, [](const State& state) { return !state.reads() && !state.asserts(); });

  matters_after = distances_to(nfa, &State::accepts);
  StateId id = 0;
  for (const Body& body : bodies) {
    for (; id <= body.test; ++id) {
      if (body.is_nested) matters_after[id] = Distance::any();
    }
  }
}

}  // namespace regmax::detail
