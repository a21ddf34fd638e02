#pragma once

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
      state.for_each_successor([&](StateId target) { ++offsets_[target]; });
    }
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
    sources_.resize(offsets_.back());
    for (StateId id = 0; id < nfa.size(); ++id) {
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

}  // namespace regmax::detail
