#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "search/engines/endings.hpp"
#include "search/program.hpp"

namespace regmax::detail {

// A candidate as an engine holds it: the Pike VM with the Position of its start, and the DFA with
// the register that holds that.
template <typename Start>
struct Tagged {
  StateId state;
  Start start;
};

// One step of the automaton over a list of candidates, oldest first. A match may also start at the
// present position: those candidates are left out of the list, and given the start `fresh`.
class Stepper {
 public:
  explicit Stepper(const Program& program);

  // The matches that end here, if `letter` of the program's surroundings comes next.
  template <typename Start>
  std::span<const Ending<Start>> endings(const std::vector<Tagged<Start>>& candidates, Start fresh,
                                         ContextId before, ClassId letter,
                                         Endings<Start>& endings) const {
    const auto offer = [&](StateId id, const Start& start) {
      const State& state = program_->nfa.states[id];
      if (!state.accepts()) return;
      endings.offer(start, state, program_->surroundings.verdict(state.argument, letter));
    };
    endings.clear();
    for (const auto& [state, start] : candidates) {
      if (!endings.takes(start)) break;
      offer(state, start);
    }
    for (const StateId id : openings_[opening_of_[before]].accepting) offer(id, fresh);
    return endings.take();
  }

  template <typename Start>
  void step(const std::vector<Tagged<Start>>& candidates, Start fresh, ContextId before,
            ClassId symbol, std::vector<Tagged<Start>>& next) {
    poll_cancel_after(candidates.size() + 1);
    const Nfa& nfa = program_->nfa;
    const char32_t character = program_->symbols.example(symbol);
    const auto follow = [&](StateId from, Start start) {
      closure_.follow(from, [&](StateId state) { next.push_back({state, start}); });
    };
    next.clear();
    closure_.reset();
    for (const Tagged<Start>& candidate : candidates) {
      const State& state = nfa.states[candidate.state];
      if (state.reads() && nfa.set(state).contains(character)) follow(state.next, candidate.start);
    }
    for (const StateId target : first_steps(before, symbol)) follow(target, fresh);
  }

 private:
  // The states in which a match starts. Contexts with one start state share them.
  struct Opening {
    std::vector<StateId> reading;
    std::vector<StateId> accepting;
  };

  std::span<const StateId> first_steps(ContextId before, ClassId symbol);

  const Program* program_;
  EpsilonClosure closure_;
  std::vector<Opening> openings_;
  std::vector<std::uint32_t> opening_of_;  // by context
  // Remembered, because an alternation of many words has many first states and each symbol
  // takes few of them further.
  std::unordered_map<std::uint64_t, std::vector<StateId>> first_steps_;
  std::size_t first_steps_size_ = 0;
};

}  // namespace regmax::detail
