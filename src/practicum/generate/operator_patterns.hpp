// Patterns that put one operator to the test: operands chosen by their behaviour, inside a context
// that lets the result decide the answer.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "practicum/generate/composer.hpp"
#include "practicum/generate/dice.hpp"
#include "practicum/table.hpp"

namespace regmax::detail {

class AimedPatterns {
 public:
  // `wanted` is about how many patterns will be asked for.
  AimedPatterns(const TaskRow& row, Dice& dice, std::size_t wanted);

  std::string next();

  // For a task about runs: a union or a product of `twin_operands`.
  std::string twins();

 private:
  std::string about_runs();
  std::string trial(At part);
  std::string two_trials();
  std::string about_others();

  const TaskRow& row_;
  Dice& dice_;
  // A task has those that its solutions depend on.
  std::optional<Composer> runs_;
  std::optional<Composer> others_;  // of counts, or of words that overlap
};

}  // namespace regmax::detail
