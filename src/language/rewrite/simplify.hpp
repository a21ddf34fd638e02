#pragma once

#include "language/question.hpp"

namespace regmax::detail {

// A question with the same words and, as a rule, smaller automata:
// - Each operand is brought into the normal form of `NormalForms`, and those to reject become one.
// - An alternative that is also rejected is dropped: of `x(a|bc)` but not `x(bc|d)`, `xa` is left.
// - An operand such as `.{8,64}` becomes `.*` and bounds on the length. So does one to
//   reject, if it can only be the length that keeps a word out of it.
WordQuestion with_smaller_operands(const WordQuestion& question);

}  // namespace regmax::detail
