#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

// Follows splits to the states that read or accept. Between two calls of `reset` each state is
// reached once, so a whole step of a simulation takes linear time.
class EpsilonClosure {
 public:
  explicit EpsilonClosure(const Nfa& nfa) : nfa_(&nfa), seen_in_(nfa.size()) {}

  void reset() {
    if (++round_ != 0) return;
    std::ranges::fill(seen_in_, 0);
    round_ = 1;
  }

  // Calls `visit(id)` for each such state not reached before. `from` may be kNoState.
  template <typename Visit>
  void follow(StateId from, Visit visit) {
    if (from == kNoState) return;
    for (StateId id = from;;) {
      if (seen_in_[id] != round_) {
        seen_in_[id] = round_;
        const State& state = nfa_->states[id];
        if (state.kind == State::Kind::split) {
          stack_.push_back(state.other);
          id = state.next;
          continue;
        }
        visit(id);
      }
      if (stack_.empty()) return;
      id = stack_.back();
      stack_.pop_back();
    }
  }

  void append(StateId from, std::vector<StateId>& states) {
    follow(from, [&](StateId id) { states.push_back(id); });
  }

 private:
  const Nfa* nfa_;
  std::vector<std::uint32_t> seen_in_;
  std::uint32_t round_ = 1;
  std::vector<StateId> stack_;
};

}  // namespace regmax::detail
