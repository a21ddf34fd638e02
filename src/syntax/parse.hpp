// The parsers of the notations that courses use. `source` is valid UTF-8; errors carry their place
// in it.
#pragma once

#include <string_view>

#include "syntax/expression.hpp"
#include "syntax/parse_context.hpp"

namespace regmax::detail {

Expression parse_rpn(std::string_view source, ParseContext& context);
Expression parse_textbook(std::string_view source, ParseContext& context);
Expression parse_doa(std::string_view source, ParseContext& context);

// Maps the symbols that a PDF gives when copied to the ones that a keyboard has.
char32_t plain_symbol(char32_t value);

}  // namespace regmax::detail
