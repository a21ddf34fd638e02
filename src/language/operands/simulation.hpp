#pragma once

#include <cstdint>
#include <vector>

#include "language/operands/operand_graph.hpp"

namespace regmax::detail {

// Tells cheaply that one state accepts all that another does, so that a search can drop the lesser.
// In `.*a.{0,9}b`, a state that has just read `a` outdoes one that read it earlier.
// A state simulates another if it accepts where that does, and can answer each of its edges with
// an edge on the same letter to a state that simulates the target.
class Simulation {
 public:
  // It takes time and bits for each pair of states. If that is more than `max_steps`, or more than
  // a share of `max_memory`, it knows only that a state simulates itself.
  Simulation(const OperandGraph& graph, std::uint64_t max_steps, std::uint64_t max_memory,
             Budget& budget);

  [[nodiscard]] bool is_known() const { return !above_.empty(); }

  [[nodiscard]] bool simulates(StateId greater, StateId lesser) const {
    if (!is_known()) return greater == lesser;
    return (above_[lesser * width_ + greater / 64] >> (greater % 64) & 1) != 0;
  }

 private:
  std::size_t width_;
  std::vector<std::uint64_t> above_;  // for each state `width_` words: those that simulate it
};

}  // namespace regmax::detail
