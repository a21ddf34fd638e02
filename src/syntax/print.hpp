// The way back from an expression to text. What is printed holds no control character, and parses
// to the same language with no flag but `boolean` and the alphabet, where it has a use for them.
#pragma once

#include <optional>
#include <string>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

constexpr bool is_algebra(Syntax syntax) {
  return syntax == Syntax::rpn || syntax == Syntax::textbook;
}

// The subexpression at `node`, operator for operator, with the fewest parentheses.
// Throws ErrorKind::unsupported for what the syntax lacks. The rpn and textbook syntaxes write a
// class as a sum of letters, and lack other characters, assertions and most counts.
// A diagram is only named, as `<automaton>`, and Syntax::doa writes the rest as a regex.
// Throws ErrorKind::limit rather than print more than kMaxPatternSize.
std::string print(const Expression& expression, NodeId node, Syntax syntax);

// The same, but none for what the syntax lacks.
std::optional<std::string> try_print(const Expression& expression, NodeId node, Syntax syntax);

// A short regex for one character of `set`: `a`, `\d`, `.`, `[^a-c]`, `[\p{L}_]`. The dialects of
// other engines get no such names, since each has its own idea of them.
std::string print_class(const CharSet& set, Syntax dialect = Syntax::regex);

// Throws the error for a pattern that would be too long to parse back.
[[noreturn]] void refuse_long_output();

}  // namespace regmax::detail
