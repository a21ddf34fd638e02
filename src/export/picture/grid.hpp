#pragma once

#include <vector>

#include "automaton/graph.hpp"

namespace regmax::detail {

struct Cell {
  int column = 0;
  int row = 0;

  friend bool operator==(const Cell&, const Cell&) = default;
};

// Gives each state of a `graph_of` a cell of its own, counted from 0 at the top left. The start is
// in the first column. A small automaton is arranged so that straight edges are short, and seldom
// cross or pass through a state. The result is the same on every run and platform.
std::vector<Cell> placed_on_grid(const Graph& graph);

}  // namespace regmax::detail
