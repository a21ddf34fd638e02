// Where the counter of a task tells a pattern from patterns that are almost the same.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "practicum/generate/aim.hpp"

namespace regmax::detail {

// The values of the counter to choose from: `least` to `k`, or the remainders modulo `k` from it.
struct CounterRange {
  std::size_t least = 0;
  std::size_t k = 0;
};

// Cases for a value that a word reaches, one that none does, or both. Prefers the values on which
// most `rivals` disagree with `rpn`.
Aimed find_edges(Dice& dice, const TaskRow& row, const std::string& rpn,
                 const std::vector<std::string>& rivals, CounterRange range);

}  // namespace regmax::detail
