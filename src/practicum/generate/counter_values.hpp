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

// Asks whether a word brings the counter to `value`, which is below `k` if that is a modulus.
Case case_at(Dice& dice, const TaskRow& row, const std::string& rpn, std::size_t k,
             std::size_t value);

// Cases for a value that a word reaches, one that none does, or both. Prefers the values on which
// most `rivals` disagree with `rpn`.
Aimed find_edges(Dice& dice, const TaskRow& row, const std::string& rpn,
                 const std::vector<std::string>& rivals, CounterRange range);

}  // namespace regmax::detail
