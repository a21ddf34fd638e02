#pragma once

#include <string_view>

#include "syntax/expression.hpp"
#include "syntax/parse_context.hpp"

namespace regmax::detail {

// Reads the `regex`, `python`, `javascript` or `pcre` syntax. `source` is valid UTF-8.
// It is pushed as one operand.
void push_regex(std::string_view source, ParseContext& context, ExpressionBuilder& builder);

}  // namespace regmax::detail
