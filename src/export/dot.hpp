#pragma once

#include "automaton/graph.hpp"
#include "base/budget.hpp"
#include "export/labels.hpp"
#include "regmax/convert.hpp"

namespace regmax::detail {

// Writes a `graph_of`.
Drawing to_dot(const Graph& graph, Labels labels, Budget& budget);

}  // namespace regmax::detail
