// Finds, a vector at a time, one of a few four-byte sequences of which every match holds one.
//
// A state's depth is the fewest characters that lead to it. Depth rises by at most one a step, so
// for any depth below the shortest match, a match is at that depth a last time, and then only
// deeper. The bytes that it can read from there are a required set; the rarest such set is used.
//
// It suits `Shakespeare.*`, `\w+@\w+` and `(?i)london|paris`, and is of no use for `[a-z]+`.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "search/byte_grams.hpp"
#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// Bounds on the matches in a text, and on those that its end cuts off.
struct Bounds {
  std::size_t earliest_start = 0;
  std::size_t earliest_end = 0;  // may be past the text
};

class GramFilter {
 public:
  // `spellings` has an entry for each of the automaton's sets. Declines if a match may be empty or
  // the sequences are too many.
  static std::optional<GramFilter> make(const Program& program,
                                        std::span<const Spellings> spellings,
                                        const ByteFrequencies& frequencies);

  [[nodiscard]] Bounds bounds(std::string_view text) const {
    const std::size_t gram = simd::kernels().find_gram(text, table_);
    return {gram - std::min(gram, max_before_), gram + min_after_};
  }

 private:
  simd::GramTable<simd::kGramSize> table_;
  std::size_t max_before_ = 0;  // bytes from a match's start to its gram's
  std::size_t min_after_ = 0;   // bytes from the gram's start to the match's end
};

}  // namespace regmax::detail
