#pragma once

#include <string>

#include "automaton/graph.hpp"

namespace regmax::detail {

// Writes a `graph_of` as a file of JFLAP 7, with no final line end. Throws ErrorKind::unsupported
// for a character that the file cannot hold, and ErrorKind::limit past kMaxPatternSize.
std::string to_jflap(const Graph& graph);

}  // namespace regmax::detail
