// The symbols of the reverse Polish and textbook syntaxes, for their parsers and their printer.
#pragma once

#include "syntax/char_set.hpp"

namespace regmax::detail {

// Maps ∪ ∩ ¬ and their like to | & ~, as well as what `plain_symbol` maps.
char32_t plain_operator(char32_t value);

// Whether `value` stands for itself. Any letter does, and so does a digit or other sign that the
// alphabet lists, unless it is an operator. With no alphabet, `alphabet` is `CharSet::all()`.
bool is_algebra_letter(char32_t value, const CharSet& alphabet);

}  // namespace regmax::detail
