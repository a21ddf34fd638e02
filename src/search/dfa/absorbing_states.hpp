// Once a match of `.*(cat|dog).*` has reached its last loop, it takes in all that any other
// candidate could read, so those that did not start earlier are subsumed. Without them the DFA has
// one state for the rest of the record, which the loop skipper passes.

#pragma once

#include <algorithm>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

class AbsorbingStates {
 public:
  explicit AbsorbingStates(const Nfa& nfa);

  [[nodiscard]] bool contains(StateId state) const {
    return std::ranges::binary_search(states_, state);
  }

  // `candidates` are in the order of their starts.
  template <typename Item>
  void drop_subsumed(std::vector<Item>& candidates) const {
    if (states_.empty()) return;
    const auto absorbing = std::ranges::find_if(
        candidates, [&](const Item& candidate) { return contains(candidate.state); });
    if (absorbing == candidates.end()) return;
    std::erase_if(candidates, [this, start = absorbing->start](const Item& other) {
      return other.start >= start && nfa_->states[other.state].reads() &&
             (other.start > start || !contains(other.state));
    });
  }

 private:
  const Nfa* nfa_;
  std::vector<StateId> states_;  // sorted
};

}  // namespace regmax::detail
