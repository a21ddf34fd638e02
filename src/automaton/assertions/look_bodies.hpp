#pragma once

#include <span>
#include <vector>

#include "automaton/asserting_nfa.hpp"
#include "automaton/distances.hpp"

namespace regmax::detail {

// The bodies of all of a pattern's looks as one automaton, so that a state's id says whose it is.
struct LookBodies {
  struct Body {
    bool is_behind = false;
    // Whether it, or a look within it, looks behind.
    bool needs_past = false;
    // Whether another look's body tests it.
    bool is_nested = false;
    StateId start = kNoState;
    // A state that accepts at once if the look holds. It is the last of the body's own.
    StateId test = kNoState;
  };

  explicit LookBodies(std::span<const Look> looks);

  Nfa nfa;
  std::vector<Body> bodies;
  // All by state.
  std::vector<bool> needs_past;       // that of its body
  std::vector<bool> accepts_at_once;  // whatever comes
  // How many characters on it may make its look hold. Any number in a nested look, since it is not
  // known when that is tested.
  std::vector<Distance> matters_after;
};

}  // namespace regmax::detail
