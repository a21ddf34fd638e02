// A `graph_of` for LaTeX. Both throw ErrorKind::limit past 500 edges.
#pragma once

#include <string>

#include "automaton/graph.hpp"
#include "export/labels.hpp"

namespace regmax::detail {

// A `tikzpicture` that needs only the `automata` library, with no final line end.
std::string to_tikz(const Graph& graph, Labels labels);

// A document whose page fits that picture.
std::string to_latex(const Graph& graph, Labels labels);

}  // namespace regmax::detail
