// An automaton with counters (see RepeatCounter in nfa.hpp), and its unrolled forms.

#pragma once

#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

// For each state, the counter in whose body it lies, or kNoCounter. A `leave` lies in the body and
// an `enter` does not.
std::vector<CounterId> counters_by_state(const Nfa& nfa);

// Whether a counter has so many copies that a subset construction would suffer from them.
bool is_wide(const RepeatCounter& counter);

// A small automaton with these matches and more, in which `N{500}` has become `N{16,}`. Its marks
// still bound the lengths of the original's matches.
Nfa relaxed(const Nfa& nfa);

// Numbers each pair of a state and a count, so that all engines can name the same candidates.
class CountedNfa {
 public:
  struct Place {
    StateId state;
    std::uint32_t count;  // the copy of the body, from 1; 1 outside any
  };

  // `nfa` is trimmed.
  explicit CountedNfa(Nfa nfa);

  [[nodiscard]] const Nfa& nfa() const { return nfa_; }
  // Nothing if the state lies in no counter's body.
  [[nodiscard]] const RepeatCounter* counter_of(StateId state) const {
    return counters_[state] == kNoCounter ? nullptr : &nfa_.counters[counters_[state]];
  }

  // The number of reading states that unrolling adds.
  [[nodiscard]] std::uint64_t added_by_unrolling() const;
  // The same matches without counters. From then on, a place's number is its state in the result.
  Nfa unroll();

  // May be kNoState if no match passes through the place.
  [[nodiscard]] StateId id_of(Place place) const;
  [[nodiscard]] Place place_of(StateId id) const;

 private:
  Nfa nfa_;
  std::vector<CounterId> counters_;
  std::vector<StateId> first_copies_;  // by state, and one more
  // Between copies and the states of the unrolled automaton, if there is one.
  std::vector<StateId> states_of_copies_;
  std::vector<StateId> copies_of_states_;
};

}  // namespace regmax::detail
