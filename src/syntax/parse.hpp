// One parser for each syntax. `source` is valid UTF-8; errors carry their place in it.
#pragma once

#include <string_view>

#include "syntax/expression.hpp"

namespace regmax::detail {

Expression parse_rpn(std::string_view source, LetterCase letter_case);
Expression parse_textbook(std::string_view source, LetterCase letter_case);

// Maps the symbols that a PDF gives when copied to the ones that a keyboard has.
char32_t plain_symbol(char32_t value);

// Whether the reverse Polish and textbook syntaxes can write `value` as a letter.
bool is_algebra_letter(char32_t value);

}  // namespace regmax::detail
