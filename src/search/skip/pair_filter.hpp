// A match of n characters is a run of at least n - 1 adjacent byte pairs that each occur in some
// match. This filter finds such runs a vector at a time, and gets better as the best match grows.
//
// It suits `(CAG)+` and `[A-Za-z]+`. It passes everything for a pattern that allows every pair,
// as open reading frames do.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "search/grams/byte_grams.hpp"
#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class PairFilter {
 public:
  // `spellings` has an entry for each of the automaton's sets. Declines a large automaton.
  static std::optional<PairFilter> make(const Program& program,
                                        std::span<const Spellings> spellings,
                                        const ByteFrequencies& frequencies);

  // No match of `need` > 1 characters starts before this, nor one that is cut off by the text's
  // end.
  [[nodiscard]] std::size_t earliest_start(std::string_view text, std::size_t need) const {
    return simd::kernels().find_pair_run(text, table_, need - 1);
  }

 private:
  simd::PairTable table_;
};

}  // namespace regmax::detail
