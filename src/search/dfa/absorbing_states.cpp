#include "search/dfa/absorbing_states.hpp"

#include <array>

namespace regmax::detail {
namespace {

// Whether the state reads its way back to itself and, within a few jumps, to one that `accepts`.
template <typename Accepts>
bool loops_and_accepts(const Nfa& nfa, StateId id, Accepts accepts) {
  std::array<StateId, 12> reached{nfa.states[id].next};
  std::size_t count = 1;
  bool loops = false;
  bool has_accepted = false;
  for (std::size_t i = 0; i < count; ++i) {
    const State& state = nfa.states[reached[i]];
    loops = loops || reached[i] == id;
    has_accepted = has_accepted || (state.accepts() && accepts(state));
    if (state.kind != State::Kind::split || count + 2 > reached.size()) continue;
    state.for_each_successor([&](StateId next) { reached[count++] = next; });
  }
  return loops && has_accepted;
}

}  // namespace

AbsorbingStates::AbsorbingStates(const Nfa& nfa) : nfa_(&nfa) {
  const auto first = std::ranges::find_if(nfa.states, &State::accepts);
  const bool has_one_duty = std::ranges::all_of(nfa.states, [&](const State& state) {
    return !state.accepts() || state.argument == first->argument;
  });
  const auto is_best = [&](const State& accepting) {
    return accepting.mismatches == 0 && (has_one_duty || accepting.argument == kNoDuty);
  };
  for (StateId id = 0; id < nfa.size(); ++id) {
    poll_cancel_after(1);
    const State& state = nfa.states[id];
    const auto is_within = [&](const CharSet& set) { return (set - nfa.set(state)).empty(); };
    if (state.reads() && loops_and_accepts(nfa, id, is_best) &&
        std::ranges::all_of(nfa.sets, is_within))
      states_.push_back(id);
  }
}

}  // namespace regmax::detail
