#pragma once

#include "export/eliminate/terms.hpp"

namespace regmax::detail {

// Multiplies out a sum where that saves more in parentheses than it repeats: ((a+1)b)* is (ab+b)*.
// It comes last, since factored terms are the better ones to build on.
TermId with_fewer_brackets(Terms& terms, TermId root);

}  // namespace regmax::detail
