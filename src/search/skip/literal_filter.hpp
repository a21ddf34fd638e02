// Finds, a vector at a time, three or six bytes that every match holds at fixed distances from a
// crossing. Each is one masked comparison, so it may be a letter in either case. This is the
// cheapest filter, and bytes that lie apart seldom occur together by chance.
//
// It suits `Shakespeare.*`, `(?i)error \d+` and `\w+@\w+`. An alternation blurs its masks.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "search/grams/byte_grams.hpp"
#include "search/grams/crossings.hpp"
#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class LiteralFilter {
 public:
  // `spellings` has an entry for each of the automaton's sets. Declines if a match may be empty.
  static std::optional<LiteralFilter> make(const Program& program, Crossings& crossings,
                                           std::span<const Spellings> spellings,
                                           const ByteFrequencies& frequencies);

  [[nodiscard]] Bounds bounds(std::string_view text) const {
    return reach_.from(simd::kernels().find_probes(text, probes_));
  }

 private:
  std::vector<simd::Probe> probes_;
  Reach reach_;
};

}  // namespace regmax::detail
