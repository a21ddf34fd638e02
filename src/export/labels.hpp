// How the characters that an edge reads are shown.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "automaton/graph.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

enum class Labels {
  classes,  // [bc]
  lists,    // b,c where that is short and clear
};

// Lists for the notations of courses, and classes for a regex.
Labels labels_for(const Pattern& pattern);

// Whether a character can stand for itself, with no escape.
bool is_legible(char32_t value);

std::size_t size_of(const CharSet& set);

// A class in regex syntax, or a description of it if that is long. It has no control character.
std::string class_label(const CharSet& set);

// The label of each of the graph's sets.
std::vector<std::string> edge_labels(const Graph& graph, Labels labels);

}  // namespace regmax::detail
