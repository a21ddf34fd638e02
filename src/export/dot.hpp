#pragma once

#include "automaton/graph.hpp"
#include "base/budget.hpp"
#include "regmax/convert.hpp"

namespace regmax::detail {

// How an edge shows several characters.
enum class Labels {
  classes,  // [bc]
  lists,    // b,c where that is short and clear
};

// Writes a `graph_of`.
Drawing to_dot(const Graph& graph, Labels labels, Budget& budget);

}  // namespace regmax::detail
