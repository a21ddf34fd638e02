#pragma once

#include <cstdint>

namespace regmax::detail {

// The bytes that each stage of the search read.
struct Work {
  std::uint64_t keywords = 0;
  std::uint64_t literal_filter = 0;
  std::uint64_t pair_filter = 0;
  std::uint64_t gram_filter = 0;
  std::uint64_t windows = 0;
  std::uint64_t dfa = 0;
  std::uint64_t loops = 0;
  std::uint64_t lanes = 0;
  std::uint64_t bits = 0;
  std::uint64_t nfa = 0;
  std::uint64_t counting = 0;
  std::uint64_t suffix_automaton = 0;
  std::uint64_t score_filter = 0;
  std::uint64_t aligner = 0;
};

}  // namespace regmax::detail
