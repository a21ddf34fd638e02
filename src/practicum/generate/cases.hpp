// Fields at the edges of what a pattern allows, where a word lost or gained changes the answer.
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

struct Aimed {
  std::vector<Case> cases;  // one, or one on each side of an edge
  bool disputed = false;    // whether a rival was found to have another answer
};

// Prefers the fields on which `rivals` disagree with `rpn`. The pattern may gain a few letters.
Aimed aim(Dice& dice, const TaskRow& row, const std::string& rpn,
          const std::vector<std::string>& rivals);

// Large fields, which look for a fixed buffer, a bit mask or a small "infinity".
std::vector<Case> aim_high(Dice& dice, const TaskRow& row, const std::string& rpn);

// For a task that keeps a counter: sums of words, of which the answer needs several.
std::vector<Case> aim_mixture(Dice& dice, const TaskRow& row);

// For a task with u: a product or a star that can start on u in several ways, of which one goes on.
std::vector<Case> aim_split(Dice& dice, const TaskRow& row);

// Stars beside and inside one another, and operands that repeat. May find nothing.
std::vector<Case> aim_form(Dice& dice, const TaskRow& row);

}  // namespace regmax::detail
