// Where a length is asked for, each rule takes the least of two or three ways to get a run. One way
// nearly always wins when there are several, so a solution that takes it unasked is seldom wrong.
// These cases let each way beat each other one.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "practicum/generate/aim.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {

class Contests {
 public:
  // `row` asks for the shortest word with a run, and `operands` are made of runs.
  Contests(const TaskRow& row, const std::vector<std::string>& operands);

  // Nothing if no operands were found for the ways that the dice chose.
  [[nodiscard]] std::vector<Case> next(Dice& dice) const;

 private:
  using Lengths = Behaviour<CounterAlgebra::Value>;

  [[nodiscard]] CounterAlgebra::Value way(std::size_t which, char op, At part, const Lengths& left,
                                          const Lengths& right) const;
  [[nodiscard]] Case seams(Dice& dice, At part) const;
  [[nodiscard]] Case exposed(Dice& dice, const std::string& rpn, At part, std::size_t run) const;

  At at_;
  CounterAlgebra algebra_;
  std::vector<std::string> operands_;
  std::vector<Lengths> lengths_;
};

}  // namespace regmax::detail
