// The parsers of every syntax but the regex dialects. `source` is valid UTF-8; errors carry their
// place in it.
#pragma once

#include <string_view>

#include "syntax/expression.hpp"
#include "syntax/parse_context.hpp"

namespace regmax::detail {

// Parses `source` in the context's syntax, and pushes it as one operand.
void push_pattern(std::string_view source, ParseContext& context, ExpressionBuilder& builder);
void push_literal(std::string_view source, ParseContext& context, ExpressionBuilder& builder);

Expression parse_rpn(std::string_view source, ParseContext& context);
Expression parse_textbook(std::string_view source, ParseContext& context);
Expression parse_prosite(std::string_view source, ParseContext& context);
Expression parse_doa(std::string_view source, ParseContext& context);

// Maps the symbols that a PDF gives when copied to the ones that a keyboard has.
char32_t plain_symbol(char32_t value);

}  // namespace regmax::detail
