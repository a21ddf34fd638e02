// Chooses k and l for a task that counts something in a word: its length, a letter, or a run.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "practicum/generate/cases.hpp"

namespace regmax::detail {

// The values to choose from: `least` to `k`, or `least` to `k` - 1 if the task counts modulo `k`.
struct CounterRange {
  std::size_t least = 0;
  std::size_t k = 0;
};

// The case that asks whether a word brings the counter to `value`, which is below `k` if that is a
// modulus.
Case case_for_value(Dice& dice, const TaskRow& row, const std::string& rpn, std::size_t k,
                    std::size_t value);

// A case for a value that some word reaches, a case for a value that none does, or both. It prefers
// the values that kill the most `mutants`.
BoundaryCases counter_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                            const std::vector<std::string>& mutants, CounterRange range);

}  // namespace regmax::detail
