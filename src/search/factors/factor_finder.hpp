// The finder for `--of factor` of long words, such as the piece that a genome shares with a gene.
//
// A suffix automaton reads the text. Once the wanted length allows it, one gram in each window is
// first looked up among those of the words, as in skip/gram_filter.hpp but with up to 16 letters.
// It declines a pattern with a repeat, or with sets that overlap as N and A do.

#pragma once

#include <cstdint>
#include <optional>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "search/finder.hpp"
#include "search/symbols.hpp"

namespace regmax::detail {

// For one strand of the pattern with this index in a list. Nothing if it declines.
std::optional<Method> factor_method(const Pattern& pattern, const SearchOptions& options,
                                    Separator separator, Strand strand, std::uint32_t index);

}  // namespace regmax::detail
