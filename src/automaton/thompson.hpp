#pragma once

#include <cstdint>
#include <map>

#include "automaton/asserting_nfa.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// What stands for the nodes that Thompson's construction cannot build.
struct Parts {
  std::map<NodeId, Nfa> nfas;  // trimmed
  std::map<NodeId, Condition> conditions;
  std::map<NodeId, RepeatCounter> counters;
};

// The automaton of the subexpression at `root`, which takes `size` states with its counts unrolled.
// Only the whole expression gets counters.
Nfa thompson(const Expression& expression, NodeId root, const Parts& parts, std::uint64_t size);

}  // namespace regmax::detail
