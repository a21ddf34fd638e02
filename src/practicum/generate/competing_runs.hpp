// For the tasks that ask for the shortest word with a run. In a union or a product the run may lie
// in the left operand, in the right one, or across the seam between them, and the answer is the
// least of those. On random inputs one way nearly always wins, so a solution that ignores the
// others is seldom wrong. These cases let each way beat each other way.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "practicum/generate/cases.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {

class CompetingRuns {
 public:
  // The `operands` are patterns from `run_operand`.
  CompetingRuns(const TaskRow& row, const std::vector<std::string>& operands);

  // Picks a winning and a losing way, and looks for operands that fit. It may find none.
  [[nodiscard]] std::vector<Case> next(Dice& dice) const;

 private:
  using Lengths = Behaviour<CounterAlgebra::Value>;
  enum class Way : std::uint8_t { in_left, in_right, across };

  [[nodiscard]] CounterAlgebra::Value lengths_by(Way way, char op, At part, const Lengths& left,
                                                 const Lengths& right) const;
  [[nodiscard]] Case competing_splits(Dice& dice, At part) const;
  [[nodiscard]] Case case_for_run(Dice& dice, const std::string& rpn, At part,
                                  std::size_t run) const;

  At at_;
  CounterAlgebra algebra_;
  std::vector<std::string> operands_;
  std::vector<Lengths> lengths_;
};

}  // namespace regmax::detail
