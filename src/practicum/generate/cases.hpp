// A test case, and the strategies that make some. generate.cpp explains the terms.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "practicum/generate/dice.hpp"
#include "practicum/task_input.hpp"

namespace regmax::detail {

struct Case {
  std::string rpn;
  Fields fields;
};

struct BoundaryCases {
  std::vector<Case> cases;  // One case, or one on each side of a boundary.
  bool kills_mutant =
      false;  // Whether some fields were found on which a mutant has another answer.
};

// Cases for `rpn` whose fields lie at a boundary, where one word more or less changes the answer.
// It prefers fields that kill the `mutants`, and may join a few letters to the pattern.
BoundaryCases boundary_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                             const std::vector<std::string>& mutants);

// Cases with large fields, which overflow a fixed buffer, a bit mask or a small "infinity".
std::vector<Case> large_cases(Dice& dice, const TaskRow& row, const std::string& rpn);

// For a task that keeps a counter: a union of words, of which the answer must combine several.
std::vector<Case> coin_sum_cases(Dice& dice, const TaskRow& row);

// For a task with u: a product or a star whose first part matches u in several ways, of which only
// one can be continued.
std::vector<Case> dead_end_cases(Dice& dice, const TaskRow& row);

// Cases that refute a false identity, such as A* + B* = (A + B)*. It may find none.
std::vector<Case> false_law_cases(Dice& dice, const TaskRow& row);

}  // namespace regmax::detail
