// Where TikZ is to put the states, edges and labels of an automaton so that they do not collide.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "automaton/graph.hpp"
#include "export/picture/geometry.hpp"

namespace regmax::detail {

struct Route {
  // In degrees: how far an edge bends to the left, or in which direction a loop points.
  int angle = 0;
  // The label is this many percent along the edge, and to this side of it: each is -1, 0 or 1.
  int percent = 50;
  int rightwards = 0;
  int upwards = 0;
};

struct Layout {
  std::vector<Point> centres;  // by state
  std::vector<Route> routes;   // by edge
  Box bounds;
  // How often a label meets a state, an edge or another label, or an edge meets a third state.
  int collisions = 0;
};

// Lays out a `graph_of`. `label_widths` are in characters, by set.
Layout laid_out(const Graph& graph, std::span<const std::size_t> label_widths);

}  // namespace regmax::detail
