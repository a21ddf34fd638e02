#pragma once

#include <cstdint>
#include <vector>

#include "language/operands/operand_graph.hpp"

namespace regmax::detail {

// The simulation preorder: a cheap proof that one state accepts every word that another does.
// State p simulates q if p is accepting whenever q is, and for each edge from q, p has an edge on
// the same letter to a state that simulates that edge's target.
// In `.*a.{0,9}b`, the state just after `a` simulates those further into the gap.
class Simulation {
 public:
  // It needs time and a bit for each pair of states. If that passes `max_steps` or an eighth of
  // `max_memory`, it gives up: it is not `is_known`, and each state simulates only itself.
  Simulation(const OperandGraph& graph, std::uint64_t max_steps, std::uint64_t max_memory,
             Budget& budget);

  [[nodiscard]] bool is_known() const { return !above_.empty(); }

  [[nodiscard]] bool simulates(StateId greater, StateId lesser) const {
    if (!is_known()) return greater == lesser;
    return (above_[lesser * width_ + greater / 64] >> (greater % 64) & 1) != 0;
  }

 private:
  // A bit matrix with `width_` words a row. The row of a state holds the states that simulate it.
  std::size_t width_;
  std::vector<std::uint64_t> above_;
};

}  // namespace regmax::detail
