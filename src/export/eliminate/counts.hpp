#pragma once

#include "export/eliminate/terms.hpp"

namespace regmax::detail {

// A term with only stars, shortened by the counts that a regex has: aa* is a+, ε|a is a?,
// a(ba)*b is (ab)+, and aaaaa(ε|a(ε|a)) is a{5,7}.
TermId with_counts(Terms& terms, TermId root);

}  // namespace regmax::detail
