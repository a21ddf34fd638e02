#pragma once

#include <span>
#include <vector>

#include "automaton/asserting_nfa.hpp"

namespace regmax::detail {

// The bodies of all of a pattern's looks as one automaton, so that a state's id says whose it is.
struct LookBodies {
  struct Body {
    bool is_behind = false;
    // Whether it, or a look within it, looks behind.
    bool needs_past = false;
    StateId start = kNoState;
    // A state that accepts at once if the look holds. It is the last of the body's own.
    StateId test = kNoState;
  };

  explicit LookBodies(std::span<const Look> looks);

  Nfa nfa;
  std::vector<Body> bodies;
  // Both by state: that of its body, and whether it accepts whatever comes.
  std::vector<bool> needs_past;
  std::vector<bool> accepts_at_once;
};

}  // namespace regmax::detail
