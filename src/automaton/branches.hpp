#pragma once

#include <cstddef>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

// Cuts an automaton into trees at its joins, the states with several ways in. Following splits only
// as far as the next join skips most of them, and unlike whole closures it is linear in total.
class Branches {
 public:
  // `nfa` must outlive this.
  explicit Branches(const Nfa& nfa) : nfa_(&nfa), joins_(nfa.size()) {
    std::vector<bool> entered(nfa.size());
    const auto enter = [&](StateId id) {
      joins_[id] = entered[id];
      entered[id] = true;
    };
    if (nfa.size() > 0) enter(nfa.start());
    for (const State& state : nfa.states) state.for_each_successor(enter);
  }

  [[nodiscard]] bool is_join(StateId id) const { return joins_[id]; }

  // Calls `on_state(state)` for each state other than a plain split in the tree below `root`, and
  // `on_join(id)` for each join that its splits lead to. Returns the size of the tree.
  template <typename OnState, typename OnJoin>
  std::size_t walk(StateId root, OnState on_state, OnJoin on_join) {
    std::size_t size = 0;
    for (stack_.assign(1, root); !stack_.empty(); ++size) {
      const State& state = nfa_->states[stack_.back()];
      stack_.pop_back();
      if (state.kind != State::Kind::split || state.mark() != Mark::none) {
        on_state(state);
        continue;
      }
      state.for_each_successor(
          [&](StateId next) { is_join(next) ? on_join(next) : stack_.push_back(next); });
    }
    return size;
  }

 private:
  const Nfa* nfa_;
  std::vector<bool> joins_;
  std::vector<StateId> stack_;
};

}  // namespace regmax::detail
