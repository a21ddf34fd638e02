#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "language/operands/cost_partition.hpp"
#include "language/operands/operand_graph.hpp"
#include "language/operands/simulation.hpp"

namespace regmax::detail {

// The analysis of a question's automata that the guided search and the listings start from.
struct OperandFacts {
  // Returns none if the analysis spends the allowance, which must outlive the result.
  static std::optional<OperandFacts> of(const Automata& automata, std::uint64_t simulation_steps,
                                        Allowance& allowance) {
    OperandGraph graph(automata, allowance);
    if (allowance.is_spent()) return std::nullopt;
    Simulation simulation(graph, simulation_steps, allowance.max_memory(), allowance.budget());
    std::vector<std::uint32_t> costs = partitioned_costs(graph, allowance);
    if (allowance.is_spent()) return std::nullopt;
    return OperandFacts{std::move(graph), std::move(simulation), std::move(costs)};
  }

  OperandGraph graph;
  Simulation simulation;
  std::vector<std::uint32_t> costs;  // Indexed by state; see `partitioned_costs`.
};

}  // namespace regmax::detail
