// One pattern of a list, or one alternative of a union, taken out of the whole.
#pragma once

#include <cstddef>

#include "base/error_scope.hpp"
#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// The pattern with the options of `whole` and the subexpression at `root`. It has no source.
Pattern subpattern(const Pattern& whole, NodeId root);

// While it lives, errors cite the place of the pattern with this index, if `whole` is a list.
[[nodiscard]] ErrorScope blame_entry(const Pattern& whole, std::size_t index);

}  // namespace regmax::detail
