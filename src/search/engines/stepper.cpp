#include "search/engines/stepper.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kMaxFirstSteps = std::size_t{1} << 20;

}  // namespace

Stepper::Stepper(const Program& program) : program_(&program), closure_(program.nfa) {
  const Nfa& nfa = program.nfa;
  for (const Context before : kContexts) {
    const std::size_t opening = index_of(program.opening(before));
    if (opening == index_of(before)) {
      closure_.reset();
      closure_.follow(nfa.start(before), [&](StateId id) {
        if (nfa.states[id].reads()) first_states_[opening].push_back(id);
        if (nfa.states[id].accepts()) empty_matches_[opening] |= nfa.states[id].argument;
      });
    }
    empty_matches_[index_of(before)] = empty_matches_[opening];
  }
}

std::span<const StateId> Stepper::first_steps(Context before, ClassId symbol) {
  const Nfa& nfa = program_->nfa;
  if (first_steps_size_ > kMaxFirstSteps + nfa.size()) {
    first_steps_.clear();
    first_steps_size_ = 0;
  }
  const std::size_t opening = index_of(program_->opening(before));
  const auto [entry, added] = first_steps_.try_emplace(symbol * kContexts.size() + opening);
  if (added) {
    for (const StateId id : first_states_[opening]) {
      const State& state = nfa.states[id];
      if (nfa.set(state).contains(program_->symbols.example(symbol))) {
        entry->second.push_back(state.next);
      }
    }
    first_steps_size_ += entry->second.size();
  }
  return entry->second;
}

}  // namespace regmax::detail
