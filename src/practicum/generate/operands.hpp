// Operands made to order: sums of words, in which each quantity that a solution keeps may come from
// another word, so that any mix of them occurs.
#pragma once

#include <string>

#include "practicum/generate/dice.hpp"
#include "practicum/table.hpp"

namespace regmax::detail {

// Such as aab(aaa)*ca + a: up to three runs in a word.
std::string run_operand(Dice& dice, const TaskRow& row);

// Two operands that are alike in most runs, in either order. One alone has the longest run at
// `part`, so a rule that takes them for equal, or goes by another run, loses the answer.
std::string twin_operands(Dice& dice, At part);

// Few and far-spaced counts, which leave gaps that only some sums fill.
std::string count_operand(Dice& dice, const TaskRow& row);

// Words that overlap, and start and end one another.
std::string text_operand(Dice& dice, const TaskRow& row);

}  // namespace regmax::detail
