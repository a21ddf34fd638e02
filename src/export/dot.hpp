#pragma once

#include "automaton/graph.hpp"
#include "base/budget.hpp"
#include "regmax/convert.hpp"

namespace regmax::detail {

// Parallel edges become one. States are numbered breadth first, with edges in the order of their
// characters, so the text of a DFA does not depend on how its states were numbered before.
Drawing to_dot(Graph graph, Budget& budget);

}  // namespace regmax::detail
