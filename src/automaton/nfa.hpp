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

// A count that is not unrolled. Its body stands once, in a loop, and three kinds of marked jump say
// what a match does with it: `enter` sets it to 1, `again` raises it unless it is at `max`, and
// `leave` needs it to be at least `min`. To code that ignores marks, `x{5,9}` is therefore `x+`.
// No body holds another counter, or matches the empty word.
struct RepeatCounter {
  static constexpr std::uint32_t kNoMax = std::numeric_limits<std::uint32_t>::max();

  std::uint32_t min;  // at least 1
  std::uint32_t max;
  // Bounds on the characters in one copy. The second may be saturated.
  std::uint64_t shortest_body;
  std::uint64_t longest_body;

  // Those that must be told apart.
  [[nodiscard]] std::uint32_t copies() const { return max == kNoMax ? min : max; }
};

using CounterId = std::uint32_t;
inline constexpr CounterId kNoCounter = std::numeric_limits<CounterId>::max();
enum class Mark : std::uint8_t { none, enter, again, leave };

struct State {
  enum class Kind : std::uint8_t {
    character,  // reads one character of the set `argument`, and goes to `next`
    split,      // goes to `next` and to `other`, which may be equal; `argument` has its Mark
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
  static State marked(Mark mark, CounterId counter, StateId next) {
    return {Kind::split, 0, 4 * counter + static_cast<std::uint32_t>(mark), next, next};
  }
  static State accept(DutyId duty = kNoDuty) { return {Kind::accept, 0, duty}; }

  friend auto operator<=>(const State&, const State&) = default;

  [[nodiscard]] bool asserts() const { return kind == Kind::assertion; }
  [[nodiscard]] bool reads() const { return kind == Kind::character; }
  [[nodiscard]] bool accepts() const { return kind == Kind::accept; }
  [[nodiscard]] Mark mark() const { return kind == Kind::split ? Mark(argument % 4) : Mark::none; }
  [[nodiscard]] CounterId counter() const { return argument / 4; }  // of a mark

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
  // Only the search asks for any. Trimming, reversal, mismatches and anchors keep them.
  std::vector<RepeatCounter> counters{};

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
