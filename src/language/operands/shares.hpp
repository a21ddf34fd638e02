#pragma once

#include <cstdint>
#include <vector>

#include "language/operands/operand_graph.hpp"

namespace regmax::detail {

// Shows that a word for `.*a.*` and `.*b.*` needs two characters, though each needs only one.
// Every letter is given to at most one operand, and a state's share is the fewest of its operand's
// own letters that lead to acceptance. No character counts twice, so the shares of the operands
// add up to a lower bound on the length. Planners call this cost partitioning.
std::vector<std::uint32_t> shares_of(const OperandGraph& graph, Allowance& allowance);

}  // namespace regmax::detail
