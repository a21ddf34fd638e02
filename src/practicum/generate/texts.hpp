// Chooses the field u, by cutting it from words of the pattern. It is never empty.
#pragma once

#include <string>
#include <string_view>

#include "practicum/generate/cases.hpp"

namespace regmax::detail {

// Tries a few texts, in search of one that kills the mutant.
BoundaryCases text_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                         std::string_view mutant);

// A text that is near the greatest size allowed.
std::string long_text(Dice& dice, const TaskRow& row, std::string_view rpn);

}  // namespace regmax::detail
