// Finds, a vector at a time, one of a few four-byte sequences of which every match holds one: those
// that can be read from the crossings at some depth. The rarest such set is used.
//
// It suits `(?i)london|paris` and `\d\d:\d\d`, and is of no use for `[a-z]+`.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "search/grams/byte_grams.hpp"
#include "search/grams/crossings.hpp"
#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class GramFilter {
 public:
  // `spellings` has an entry for each of the automaton's sets. Declines if a match may be empty or
  // the sequences are too many.
  static std::optional<GramFilter> make(const Program& program, Crossings& crossings,
                                        std::span<const Spellings> spellings,
                                        const ByteFrequencies& frequencies);

  [[nodiscard]] Bounds bounds(std::string_view text) const {
    return reach_.from(simd::kernels().find_gram(text, table_));
  }

 private:
  simd::GramTable<simd::kGramSize> table_;
  Reach reach_;
};

}  // namespace regmax::detail
