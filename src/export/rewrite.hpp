// Rewritings that keep the language and fit an expression to the syntax it is to be printed in.
// It is plain but for its assertions.
#pragma once

#include "syntax/expression.hpp"

namespace regmax::detail {

// For a regex: x1 becomes x, x+1 becomes x?, and a stack of *, + and ? becomes one of them.
Expression with_plain_quantifiers(const Expression& expression);

// For the rpn and textbook syntaxes: every count becomes copies, sums and a star, and assertions
// that always hold where they stand, as in ^x$, are dropped.
Expression unrolled(const Expression& expression);

}  // namespace regmax::detail
