#pragma once

#include <cstdint>
#include <vector>

#include "language/operands/operand_graph.hpp"

namespace regmax::detail {

// Cost partitioning, as in automated planning: a lower bound on the length of a word that adds up
// over the operands. It shows that a word of both `.*a.*` and `.*b.*` needs two characters, though
// each pattern alone needs one.
//
// Every letter is given to at most one accepting operand. The cost of a state is the least number
// of its operand's own letters on a path to acceptance. No character is paid for twice, so the
// costs of one state of each operand may be added. The result is indexed by state.
std::vector<std::uint32_t> partitioned_costs(const OperandGraph& graph, Allowance& allowance);

}  // namespace regmax::detail
