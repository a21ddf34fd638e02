#pragma once

#include "regmax/list.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {

// The inside of `Pattern::any_of(list, options)`.
ParsedPattern parse_union(PatternList list, const PatternOptions& options);

}  // namespace regmax::detail
