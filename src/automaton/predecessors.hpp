#pragma once

#include <functional>
#include <numeric>
#include <span>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

// The edges of an automaton, by target.
class Predecessors {
 public:
  explicit Predecessors(const Nfa& nfa) : offsets_(nfa.size() + 1) {
    for (const State& state : nfa.states) {
      poll_cancel_after(1);
      state.for_each_successor([&](StateId target) { ++offsets_[target]; });
    }
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
    sources_.resize(offsets_.back());
    for (StateId id = 0; id < nfa.size(); ++id) {
      poll_cancel_after(1);
      nfa.states[id].for_each_successor([&](StateId target) { sources_[--offsets_[target]] = id; });
    }
  }

  [[nodiscard]] std::span<const StateId> of(StateId state) const {
    return std::span(sources_).subspan(offsets_[state], offsets_[state + 1] - offsets_[state]);
  }

 private:
  std::vector<std::uint32_t> offsets_;
  std::vector<StateId> sources_;
};

// For each state, whether it is a target, or leads to one through states that `may_pass`.
template <typename IsTarget, typename MayPass>
std::vector<bool> states_leading_to(const Nfa& nfa, IsTarget is_target, MayPass may_pass) {
  const Predecessors predecessors(nfa);
  std::vector<bool> leads(nfa.size());
  std::vector<StateId> stack;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (std::invoke(is_target, nfa.states[id])) stack.push_back(id);
  }
  while (!stack.empty()) {
    const StateId id = stack.back();
    stack.pop_back();
    if (leads[id]) continue;
    poll_cancel_after(1);
    leads[id] = true;
    for (const StateId source : predecessors.of(id)) {
      if (may_pass(nfa.states[source])) stack.push_back(source);
    }
  }
  return leads;
}

template <typename IsTarget>
std::vector<bool> states_leading_to(const Nfa& nfa, IsTarget is_target) {
  return states_leading_to(nfa, is_target, [](const State&) { return true; });
}

}  // namespace regmax::detail
