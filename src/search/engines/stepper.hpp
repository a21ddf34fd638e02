#pragma once

#include <array>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "search/program.hpp"

namespace regmax::detail {

// The NFA engine tags a thread with its start, and the DFA with the register that holds it.
template <typename Tag>
struct Thread {
  StateId state;
  Tag tag;
};

// One step of the automaton over a list of threads, oldest first. A match may also start at the
// present position: those threads are left out of the list, and given the tag `fresh`.
class Stepper {
 public:
  explicit Stepper(const Program& program);

  // The tag of the oldest thread that accepts between the two contexts.
  template <typename Tag>
  [[nodiscard]] std::optional<Tag> accepting(const std::vector<Thread<Tag>>& threads, Tag fresh,
                                             Context before, Context after) const {
    for (const Thread<Tag>& thread : threads) {
      if (program_->nfa.states[thread.state].accepts_before(after)) return thread.tag;
    }
    if ((empty_matches_[index_of(before)] & mask_of(after)) != 0) return fresh;
    return std::nullopt;
  }

  template <typename Tag>
  void step(const std::vector<Thread<Tag>>& threads, Tag fresh, Context before, ClassId symbol,
            std::vector<Thread<Tag>>& next) {
    const Nfa& nfa = program_->nfa;
    const char32_t character = program_->symbols.example(symbol);
    const auto follow = [&](StateId from, Tag tag) {
      closure_.follow(from, [&](StateId state) { next.push_back({state, tag}); });
    };
    next.clear();
    closure_.reset();
    for (const Thread<Tag>& thread : threads) {
      const State& state = nfa.states[thread.state];
      if (state.reads() && nfa.set(state).contains(character)) follow(state.next, thread.tag);
    }
    for (const StateId target : first_steps(before, symbol)) follow(target, fresh);
  }

 private:
  std::span<const StateId> first_steps(Context before, ClassId symbol);

  const Program* program_;
  EpsilonClosure closure_;
  std::array<std::vector<StateId>, kContexts.size()> first_states_;
  std::array<ContextMask, kContexts.size()> empty_matches_{};
  // Remembered, because an alternation of many words has many first states and each symbol
  // takes few of them further.
  std::unordered_map<std::uint64_t, std::vector<StateId>> first_steps_;
  std::size_t first_steps_size_ = 0;
};

}  // namespace regmax::detail
