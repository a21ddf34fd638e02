#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "language/operands/operand_graph.hpp"
#include "language/operands/shares.hpp"
#include "language/operands/simulation.hpp"

namespace regmax::detail {

// All that is worked out about a question's automata before any word is tried.
struct OperandFacts {
  // None if that spends the allowance, which must outlive the result.
  static std::optional<OperandFacts> of(const Automata& automata, std::uint64_t simulation_steps,
                                        Allowance& allowance) {
    OperandGraph graph(automata, allowance);
    if (allowance.is_spent()) return std::nullopt;
    Simulation simulation(graph, simulation_steps, allowance.max_memory(), allowance.budget());
    std::vector<std::uint32_t> shares = shares_of(graph, allowance);
    if (allowance.is_spent()) return std::nullopt;
    return OperandFacts{std::move(graph), std::move(simulation), std::move(shares)};
  }

  OperandGraph graph;
  Simulation simulation;
  std::vector<std::uint32_t> shares;  // by state
};

}  // namespace regmax::detail
