// The way back from an expression to text. What is printed parses to the same language without
// any flag, and holds no control character.
#pragma once

#include <string>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// The subexpression at `node`, operator for operator, with the fewest parentheses.
// The rpn and textbook syntaxes write a class as a sum of letters, and throw
// ErrorKind::unsupported for other characters, for assertions and for any count but a star.
// Throws ErrorKind::limit rather than print more than kMaxPatternSize.
std::string print(const Expression& expression, NodeId node, Syntax syntax);

// A short regex for one character of `set`: `a`, `\d`, `.`, `[^a-c]`, `[\p{L}_]`.
std::string print_class(const CharSet& set);

// Throws the error for a pattern that would be too long to parse back.
[[noreturn]] void refuse_long_output();

}  // namespace regmax::detail
