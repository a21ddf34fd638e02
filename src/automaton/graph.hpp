#pragma once

#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"
#include "syntax/char_set.hpp"

namespace regmax::detail {

// An automaton as a textbook draws it: every edge reads a character. State 0 is the start.
struct Graph {
  struct Edge {
    StateId from;
    StateId to;
    SetId set;
  };

  std::vector<bool> accepting;  // by state
  std::vector<Edge> edges;
  std::vector<CharSet> sets;

  [[nodiscard]] StateId size() const { return static_cast<StateId>(accepting.size()); }
};

}  // namespace regmax::detail
