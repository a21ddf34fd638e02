// The word u, cut from the words of a pattern. It is never empty.
#pragma once

#include <string>
#include <string_view>

#include "practicum/generate/aim.hpp"

namespace regmax::detail {

// Tries a few texts for one on which `rival` has another answer.
Aimed aim_text(Dice& dice, const TaskRow& row, const std::string& rpn, std::string_view rival);

std::string long_text(Dice& dice, const TaskRow& row, std::string_view rpn);

}  // namespace regmax::detail
