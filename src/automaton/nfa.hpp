// A Thompson automaton over character sets: no state has more than two edges.
#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <vector>

#include "base/cancel.hpp"
#include "syntax/char_set.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

using StateId = std::uint32_t;
inline constexpr StateId kNoState = std::numeric_limits<StateId>::max();

// What the text before a position says to the assertions, and what they still ask of the text after
// one: see assertions/surroundings.hpp.
using ContextId = std::uint32_t;
using DutyId = std::uint32_t;
inline constexpr ContextId kRecordStart = 0;
inline constexpr DutyId kNoDuty = 0;

struct State {
  enum class Kind : std::uint8_t {
    character,  // reads one character of the set `argument`, and goes to `next`
    split,      // goes to `next` and to `other`, which may be equal, reading nothing
    assertion,  // goes to `next` if the Condition `argument` holds
    accept,     // ends a match if the text after it meets the duty `argument`
    fail,
  };

  Kind kind = Kind::fail;
  std::uint16_t mismatches = 0;  // of the matches that end in an accepting state
  std::uint32_t argument = 0;
  StateId next = kNoState;
  StateId other = kNoState;

  static State character(SetId set, StateId next) { return {Kind::character, 0, set, next}; }
  static State split(StateId next, StateId other) { return {Kind::split, 0, 0, next, other}; }
  static State jump(StateId next) { return split(next, next); }
  static State accept(DutyId duty = kNoDuty) { return {Kind::accept, 0, duty}; }

  friend auto operator<=>(const State&, const State&) = default;

  [[nodiscard]] bool asserts() const { return kind == Kind::assertion; }
  [[nodiscard]] bool reads() const { return kind == Kind::character; }
  [[nodiscard]] bool accepts() const { return kind == Kind::accept; }

  // The state as it is in a copy of its automaton whose ids start at `offset`.
  [[nodiscard]] State shifted(StateId offset) const {
    const auto shift = [&](StateId id) { return id == kNoState ? id : id + offset; };
    return {kind, mismatches, argument, shift(next), shift(other)};
  }

  template <typename Visit>
  void for_each_successor(Visit visit) const {
    if (next != kNoState) visit(next);
    if (other != kNoState && other != next) visit(other);
  }
};

struct Nfa {
  std::vector<State> states;
  std::vector<CharSet> sets;
  // Where a match starts, by the context before it; kNoState if none can.
  std::vector<StateId> starts{kNoState};

  [[nodiscard]] StateId size() const { return static_cast<StateId>(states.size()); }
  [[nodiscard]] StateId start(ContextId before = kRecordStart) const { return starts[before]; }
  [[nodiscard]] const CharSet& set(const State& state) const { return sets[state.argument]; }

  // The one start of an automaton that is blind to context.
  void set_start(StateId start) { starts.assign(1, start); }

  StateId add(const State& state = {}) {
    poll_cancel_after(1);
    states.push_back(state);
    return size() - 1;
  }

  // A state that leads to both; either may be kNoState.
  StateId either(StateId first, StateId second) {
    if (first == kNoState || first == second) return second;
    return second == kNoState ? first : add(State::split(first, second));
  }
};

}  // namespace regmax::detail
