// Random operands for each family of tasks. Each is a union of words, so its longest start run, its
// longest end run and so on may all come from different words.
#pragma once

#include <string>

#include "practicum/generate/dice.hpp"
#include "practicum/table.hpp"

namespace regmax::detail {

// An operand such as aab(aaa)*ca + a, with up to three runs in each word.
std::string run_operand(Dice& dice, const TaskRow& row);

// Two operands, one after the other, that agree in most of their runs. One of them has the longer
// run at `part`, so a solution that takes them for equal, or compares other runs, is wrong.
std::string near_equal_operands(Dice& dice, At part);

// An operand whose words have a few counts of a, with gaps between them that only some sums fill.
std::string count_operand(Dice& dice, const TaskRow& row);

// An operand whose words are pieces of one text, so they overlap and are prefixes of one another.
std::string text_operand(Dice& dice, const TaskRow& row);

}  // namespace regmax::detail
