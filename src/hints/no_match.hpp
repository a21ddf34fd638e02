#pragma once

#include <string>
#include <vector>

#include "regmax/pattern.hpp"

namespace regmax::detail {

// How the pattern's letters are spelt in the other normal form, in UTF-8: what `no_match_warnings`
// looks for, and so what a sample of a long text should show. At most 32, and none for ASCII.
std::vector<std::string> other_spellings(const Pattern& pattern);

}  // namespace regmax::detail
