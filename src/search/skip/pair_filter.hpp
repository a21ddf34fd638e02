// A match of n bytes is a run of n bytes that each occur in some match, and of n - 1 adjacent pairs
// that do. This filter finds such runs a vector at a time. Once they must be longer than a vector
// it only samples the text, so it reads less as the best match grows.
//
// It suits `[a-z_]+` and `A+|C+|G+|T+`. It passes everything for a pattern that allows every pair,
// as open reading frames do.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "search/grams/byte_frequencies.hpp"
#include "search/grams/crossings.hpp"
#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class PairFilter {
 public:
  // Filters of several strengths and costs: by single bytes, by the low nibbles of pairs, which
  // tell nucleotides apart, and by whole pairs. `spellings` has an entry for each of the
  // automaton's sets.
  static std::vector<PairFilter> make(const Program& program, std::span<const Spellings> spellings,
                                      const ByteFrequencies& frequencies);

  [[nodiscard]] Bounds bounds(std::string_view text, std::size_t wanted_length) const {
    if (wanted_length < probes_.width) return {};
    const std::size_t start =
        simd::kernels().find_run(text, probes_, wanted_length - probes_.width + 1);
    return {start, start + wanted_length};
  }
  [[nodiscard]] double nanoseconds_per_byte(std::size_t wanted_length) const;

 private:
  PairFilter(const Grams& grams, std::size_t width,
             std::initializer_list<simd::Probe::Kind> nibbles, const ByteFrequencies& frequencies);

  simd::Probes probes_;
  bool samples_fail_;
};

}  // namespace regmax::detail
