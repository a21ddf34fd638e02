// Samples the text's q-grams. A match of n bytes holds one of any grams that start n - q + 1 bytes
// apart, so only those are looked up among the grams that occur in matches. With q = 8 and a best
// match of 78 letters, that is one look-up in 72 bytes.
//
// It suits `(GAA)+`, `(AC)+|(AG)+|(AT)+` and long lists of words. It declines `A[ACGT]*|\w+`, whose
// grams are too many.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "search/grams/crossings.hpp"
#include "search/program.hpp"
#include "search/skip/backward_dfa.hpp"

namespace regmax::detail {

class GramFilter {
 public:
  using Word = std::uint64_t;  // a gram, as it lies in memory
  static constexpr std::size_t kMaxSize = sizeof(Word);

  // Longer grams are rarer, and shorter ones lie further apart.
  static std::size_t gram_size_for(std::size_t wanted_length) {
    return std::clamp<std::size_t>(wanted_length - wanted_length / 4, 1, kMaxSize);
  }

  // `factors` is the program's backward DFA, which lives on just the text that occurs in matches.
  static std::optional<GramFilter> make(const Program& program, std::size_t gram_size,
                                        BackwardDfa& factors);

  [[nodiscard]] Bounds bounds(std::string_view text, std::size_t wanted_length) const;
  [[nodiscard]] double nanoseconds_per_byte(std::size_t wanted_length) const;

 private:
  [[nodiscard]] std::size_t slot_of(Word gram) const;
  template <bool kPassesNonAscii>
  [[nodiscard]] std::size_t first_passing(std::string_view text, std::size_t step) const;

  std::size_t gram_size_ = 0;
  Word mask_ = 0;  // the bits that count
  int shift_ = 0;
  std::vector<std::uint8_t> slots_;  // by hash, whether an ASCII gram of a match has it
  bool passes_non_ascii_ = false;
};

}  // namespace regmax::detail
