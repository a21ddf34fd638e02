#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "automaton/nfa.hpp"
#include "regmax/search.hpp"
#include "search/symbols.hpp"

namespace regmax::detail {

// A question about texts, compiled. All twelve pairs of `at` and `of` become one automaton, which
// reads no separator; it is immutable, so threads share it.
struct Program {
  static constexpr std::uint64_t kUnbounded = std::numeric_limits<std::uint64_t>::max();

  Program(const Pattern& pattern, const SearchOptions& options, Separator between_records);

  // The first context after which a match starts as it does after `before`.
  [[nodiscard]] Context opening(Context before) const {
    return kContexts[std::ranges::find(nfa.starts, nfa.start(before)) - nfa.starts.begin()];
  }

  Nfa nfa;
  Separator separator;
  Symbols symbols;

  // What holds for every match. With no match possible, `min_length` exceeds `max_length`.
  std::uint64_t min_length;
  std::uint64_t max_length;
  bool starts_record;
  bool ends_record;
};

// For each state of a trimmed automaton, the fewest characters that lead to it.
std::vector<std::uint32_t> depths(const Nfa& nfa);

}  // namespace regmax::detail
