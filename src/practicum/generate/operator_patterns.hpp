// Patterns that test one operator each. `PairwiseComposer` chooses its operands, and a context
// around it makes the operator's result decide the answer.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "practicum/generate/dice.hpp"
#include "practicum/generate/pairwise_composer.hpp"
#include "practicum/table.hpp"

namespace regmax::detail {

class OperatorPatterns {
 public:
  // `wanted` estimates the number of patterns that will be asked for.
  OperatorPatterns(const TaskRow& row, Dice& dice, std::size_t wanted);

  std::string next();

  // For a task about runs: a union or a product of `near_equal_operands`.
  std::string with_near_equal_operands();

 private:
  std::string about_runs();
  std::string one_operator(At part);
  std::string two_operators();
  std::string about_others();

  const TaskRow& row_;
  Dice& dice_;
  // The first is for tasks about runs, and the second for those that count or have u.
  std::optional<PairwiseComposer> runs_;
  std::optional<PairwiseComposer> others_;
};

}  // namespace regmax::detail
