#include "language/counter.hpp"

namespace regmax::detail {

// State i stands for the value i.
Nfa Counter::automaton() const {
  Nfa nfa{.states = std::vector<State>(last_ + 1)};
  CharSet others = CharSet::all();
  for (const char32_t character : characters_) {
    if (!others.contains(character)) continue;
    others = others - nfa.sets.emplace_back(character);
  }
  nfa.sets.push_back(others);
  for (std::uint32_t value = 0; value <= last_; ++value) {
    StateId choice = value == goal_ ? nfa.add(State::accept()) : kNoState;
    for (SetId set = 0; set < nfa.sets.size(); ++set) {
      step(value, nfa.sets[set].example(), [&](std::uint32_t next) {
        choice = nfa.either(choice, nfa.add(State::character(set, next)));
      });
    }
    nfa.states[value] = State::jump(choice);
  }
  nfa.set_start(0);
  return nfa;
}

}  // namespace regmax::detail
