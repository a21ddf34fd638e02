#pragma once

#include <optional>

#include "syntax/cursor.hpp"
#include "syntax/expression.hpp"
#include "syntax/regex/dialect.hpp"

namespace regmax::detail {

// Reads `*`, `+`, `?` or a count in braces, if one comes next. Any other brace is a literal.
std::optional<Count> read_quantifier(Cursor& cursor, const Dialect& dialect);

}  // namespace regmax::detail
