// The finder for lookaheads that serve as "and", as in `^(?=.*cat)(?=.*dog)(?!.*bird).*`.
//
// Their product has a state for each subset of them. But at the start of a record each is simply a
// condition on the record, so each gets a program of its own, which reads only the records that
// have passed the earlier ones. The rest of the pattern then reads those that pass all.

#pragma once

#include <cstdint>
#include <optional>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "search/finder.hpp"
#include "search/symbols.hpp"

namespace regmax::detail {

// For the forward strand of the pattern with this index in a list. Nothing unless its matches start
// with their record, and it opens with so many lookaheads that their product would be slower.
std::optional<Method> conjunction_method(const Pattern& pattern, const SearchOptions& options,
                                         Separator separator, std::uint32_t index);

}  // namespace regmax::detail
