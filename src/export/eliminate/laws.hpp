// Concatenation, union and star of terms, shortened by the laws of Kleene algebra as they are
// made. The only repeat that they take or give is the star.
#pragma once

#include <span>

#include "export/eliminate/terms.hpp"

namespace regmax::detail {

// a*a* is a*, (a|b)*a* is (a|b)*, and so is a*(ba*)*.
TermId product_of(Terms& terms, std::span<const TermId> operands);

// abd|acd is a[bc]d, a|a* is a*, and so is ε|aa*.
TermId sum_of(Terms& terms, TermId left, TermId right);

// (ε|a*b*)* is (a|b)*, and so are (a|b|ab)* and (a|ba*)*.
TermId star_of(Terms& terms, TermId body);

}  // namespace regmax::detail
