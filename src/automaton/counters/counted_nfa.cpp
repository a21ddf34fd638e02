#include "automaton/counters/counted_nfa.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "automaton/operations.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {
namespace {

// The literal filter looks at 32 bytes, so it can use a fixed gap of that size.
constexpr std::uint32_t kWidestCount = 32;
constexpr std::uint32_t kWidestRange = 15;
// A relaxed count keeps the copies that make up this many characters, as text for the filters.
constexpr std::uint64_t kKeptLength = 16;

std::uint32_t all_copies(const RepeatCounter& counter) { return counter.copies(); }

std::uint32_t few_copies(const RepeatCounter& counter) {
  if (!is_wide(counter)) return counter.copies();
  return static_cast<std::uint32_t>(
      std::clamp<std::uint64_t>(kKeptLength / counter.shortest_body, 1, counter.min));
}

using CopiesOf = std::uint32_t (*)(const RepeatCounter&);

std::vector<StateId> first_copies(const Nfa& nfa, std::span<const CounterId> counters,
                                  CopiesOf copies_of) {
  std::vector<StateId> first{0};
  for (const CounterId counter : counters) {
    const std::uint64_t end = std::uint64_t{first.back()} +
                              (counter == kNoCounter ? 1 : copies_of(nfa.counters[counter]));
    check_state_limit(end / 4, kSaturated);
    first.push_back(static_cast<StateId>(end));
  }
  return first;
}

// Copies each counter's body. Where the copies are too few, the last one loops, and the marks
// around them stay. The result is not trimmed.
class Copier {
 public:
  Copier(const Nfa& nfa, std::span<const StateId> first_copies, CopiesOf copies_of)
      : old_(nfa), first_copies_(first_copies), copies_of_(copies_of) {}

  [[nodiscard]] Nfa run() const {
    Nfa nfa{.sets = old_.sets, .starts = old_.starts};
    nfa.states.reserve(first_copies_.back());
    for (StateId id = 0; id < old_.size(); ++id) {
      for (std::uint32_t count = 1; count <= first_copies_[id + 1] - first_copies_[id]; ++count) {
        State state = old_.states[id];
        const std::uint32_t next_count = state.mark() == Mark::leave ? 1 : count;
        state.next = copy_of(state.next, next_count);
        state.other = copy_of(state.other, next_count);
        nfa.add(state);
      }
    }
    for (StateId& start : nfa.starts) start = copy_of(start, 1);
    return nfa;
  }

 private:
  [[nodiscard]] bool is_blocked(const State& state, std::uint32_t count) const {
    if (state.mark() == Mark::none || state.mark() == Mark::enter) return false;
    const RepeatCounter& counter = old_.counters[state.counter()];
    if (state.mark() == Mark::again) return count == counter.max;
    return count < std::min(counter.min, copies_of_(counter));
  }

  // Passes the marks that unrolling makes needless, and the choices that the count decides.
  [[nodiscard]] StateId copy_of(StateId id, std::uint32_t count) const {
    while (id != kNoState && old_.states[id].kind == State::Kind::split) {
      const State& state = old_.states[id];
      if (state.mark() == Mark::none) {
        const bool skips_next = is_blocked(old_.states[state.next], count);
        if (!skips_next && !is_blocked(old_.states[state.other], count)) break;
        id = skips_next ? state.other : state.next;
        continue;
      }
      if (is_blocked(state, count)) return kNoState;
      const RepeatCounter& counter = old_.counters[state.counter()];
      const std::uint32_t copies = copies_of_(counter);
      if (state.mark() != Mark::again && copies < counter.copies()) break;
      count = state.mark() == Mark::again ? std::min(count + 1, copies) : 1;
      id = state.next;
    }
    return id == kNoState ? id : first_copies_[id] + count - 1;
  }

  const Nfa& old_;
  std::span<const StateId> first_copies_;
  CopiesOf copies_of_;
};

}  // namespace

std::vector<CounterId> counters_by_state(const Nfa& nfa) {
  std::vector<CounterId> counters(nfa.size(), kNoCounter);
  std::vector<StateId> stack;
  for (const State& entry : nfa.states) {
    if (entry.mark() != Mark::enter) continue;
    for (stack.assign(1, entry.next); !stack.empty();) {
      const StateId id = stack.back();
      stack.pop_back();
      poll_cancel_after(1);
      if (std::exchange(counters[id], entry.counter()) != kNoCounter) continue;
      if (nfa.states[id].mark() == Mark::leave) continue;
      nfa.states[id].for_each_successor([&](StateId next) { stack.push_back(next); });
    }
  }
  return counters;
}

bool is_wide(const RepeatCounter& counter) {
  return counter.copies() > kWidestCount || counter.copies() - counter.min > kWidestRange;
}

Nfa relaxed(const Nfa& nfa) {
  if (nfa.counters.empty()) return nfa;
  Nfa result = Copier(nfa, first_copies(nfa, counters_by_state(nfa), few_copies), few_copies).run();
  result.counters = nfa.counters;
  return trimmed(std::move(result));
}

CountedNfa::CountedNfa(Nfa nfa)
    : nfa_(std::move(nfa)),
      counters_(counters_by_state(nfa_)),
      first_copies_(first_copies(nfa_, counters_, all_copies)) {}

std::uint64_t CountedNfa::added_by_unrolling() const {
  std::uint64_t added = 0;
  for (StateId id = 0; id < nfa_.size(); ++id) {
    if (nfa_.states[id].reads()) added += first_copies_[id + 1] - first_copies_[id] - 1;
  }
  return added;
}

Nfa CountedNfa::unroll() {
  Nfa unrolled = trimmed(Copier(nfa_, first_copies_, all_copies).run(), states_of_copies_);
  copies_of_states_.resize(unrolled.size());
  for (StateId copy = 0; copy < states_of_copies_.size(); ++copy) {
    if (states_of_copies_[copy] != kNoState) copies_of_states_[states_of_copies_[copy]] = copy;
  }
  return unrolled;
}

StateId CountedNfa::id_of(Place place) const {
  const StateId copy = first_copies_[place.state] + place.count - 1;
  return states_of_copies_.empty() ? copy : states_of_copies_[copy];
}

CountedNfa::Place CountedNfa::place_of(StateId id) const {
  const StateId copy = states_of_copies_.empty() ? id : copies_of_states_[id];
  const auto first = std::ranges::upper_bound(first_copies_, copy) - 1;
  return {static_cast<StateId>(first - first_copies_.begin()), copy - *first + 1};
}

}  // namespace regmax::detail
