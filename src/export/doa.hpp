#pragma once

#include <string>

#include "automaton/graph.hpp"

namespace regmax::detail {

// Writes a `graph_of` in the DOA format, with an edge for each character and no final line end.
// Throws ErrorKind::unsupported for white space or a control character, which the format cannot
// spell, and ErrorKind::limit past kMaxPatternSize.
std::string to_doa(const Graph& graph);

}  // namespace regmax::detail
