// A Thompson automaton over character sets: no state has more than two edges.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <vector>

#include "base/cancel.hpp"
#include "syntax/char_set.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

using StateId = std::uint32_t;
inline constexpr StateId kNoState = std::numeric_limits<StateId>::max();

// What lies on one side of a position: all that an assertion can ask.
enum class Context : std::uint8_t { edge, newline, word, other };
inline constexpr std::array kContexts{Context::edge, Context::newline, Context::word,
                                      Context::other};

constexpr std::size_t index_of(Context context) { return static_cast<std::size_t>(context); }

inline Context context_of(char32_t value) {
  if (value == '\n') return Context::newline;
  return CharSet::word().contains(value) ? Context::word : Context::other;
}

using ContextMask = std::uint32_t;
inline constexpr ContextMask kAnyContext = 0b1111;
constexpr ContextMask mask_of(Context context) { return 1U << index_of(context); }

struct State {
  enum class Kind : std::uint8_t {
    character,  // reads one character of the set `argument`, and goes to `next`
    split,      // goes to `next` and to `other`, which may be equal, reading nothing
    assertion,  // goes to `next` if the Assertion `argument` holds
    accept,     // ends a match if the context after it is in the mask `argument`
    fail,
  };

  Kind kind = Kind::fail;
  std::uint32_t argument = 0;
  StateId next = kNoState;
  StateId other = kNoState;

  static State character(SetId set, StateId next) { return {Kind::character, set, next}; }
  static State split(StateId next, StateId other) { return {Kind::split, 0, next, other}; }
  static State jump(StateId next) { return split(next, next); }
  static State accept(ContextMask after = kAnyContext) { return {Kind::accept, after}; }

  [[nodiscard]] bool reads() const { return kind == Kind::character; }
  [[nodiscard]] bool accepts() const { return kind == Kind::accept; }
  [[nodiscard]] bool accepts_before(Context after) const {
    return accepts() && (argument & mask_of(after)) != 0;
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
  std::array<StateId, kContexts.size()> starts{kNoState, kNoState, kNoState, kNoState};

  [[nodiscard]] StateId size() const { return static_cast<StateId>(states.size()); }
  [[nodiscard]] StateId start(Context before = Context::edge) const {
    return starts[index_of(before)];
  }
  [[nodiscard]] const CharSet& set(const State& state) const { return sets[state.argument]; }

  // The one start of an automaton that is blind to context.
  void set_start(StateId start) { starts.fill(start); }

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
