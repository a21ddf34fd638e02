#include "search/engines/stepper.hpp"

#include <map>

namespace regmax::detail {
namespace {

constexpr std::size_t kMaxFirstSteps = std::size_t{1} << 20;

}  // namespace

Stepper::Stepper(const Program& program) : program_(&program), closure_(program.nfa) {
  const Nfa& nfa = program.nfa;
  std::map<StateId, std::uint32_t> opening_at;
  for (const StateId start : nfa.starts) {
    const auto [entry, is_new] =
        opening_at.try_emplace(start, static_cast<std::uint32_t>(openings_.size()));
    opening_of_.push_back(entry->second);
    if (!is_new) continue;
    Opening& opening = openings_.emplace_back();
    closure_.reset();
    closure_.follow(start, [&](StateId id) {
      (nfa.states[id].reads() ? opening.reading : opening.accepting).push_back(id);
    });
    poll_cancel_after(opening.reading.size());
  }
}

std::span<const StateId> Stepper::first_steps(ContextId before, ClassId symbol) {
  const Nfa& nfa = program_->nfa;
  if (first_steps_size_ > kMaxFirstSteps + nfa.size()) {
    first_steps_.clear();
    first_steps_size_ = 0;
  }
  const std::uint32_t opening = opening_of_[before];
  const auto [entry, added] = first_steps_.try_emplace(std::uint64_t{opening} << 32 | symbol);
  if (added) {
    for (const StateId id : openings_[opening].reading) {
      const State& state = nfa.states[id];
      if (nfa.set(state).contains(program_->symbols.example(symbol))) {
        entry->second.push_back(state.next);
      }
    }
    first_steps_size_ += entry->second.size() + 1;
  }
  return entry->second;
}

}  // namespace regmax::detail
