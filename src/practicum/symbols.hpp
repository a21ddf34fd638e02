// The symbols of α. The course allows fewer than `Syntax::rpn` does.
#pragma once

#include <string>
#include <string_view>

namespace regmax::detail {

// One of "abc1.+*", also for the forms that a PDF gives when copied; 0 for any other character.
char task_symbol(char32_t value);

// For an α that was refused: if it reads as infix, how to convert it, to follow the error's
// message. Otherwise empty.
std::string infix_advice(std::string_view alpha);

}  // namespace regmax::detail
