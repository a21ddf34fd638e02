// Finds, a vector at a time, one of a few byte sequences of which every match holds one: the rarest
// such set that can be read from the crossings at some depth. This is Hyperscan's Teddy, but it
// probes only the rarest places of the sequences, and so does as well on one literal. With
// mismatches it counts the places that fail instead.
//
// It suits `Shakespeare.*`, `(?i)london|paris`, `\w+_lock\w*` and primers. It is of no use for
// `[a-z]+`, whose sequences are common.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "search/grams/byte_frequencies.hpp"
#include "search/grams/crossings.hpp"
#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class LiteralFilter {
 public:
  // `spellings` has an entry for each of the automaton's sets. Declines if a match may be empty.
  static std::optional<LiteralFilter> make(const Program& program,
                                           std::span<const Spellings> spellings,
                                           const ByteFrequencies& frequencies);
  // Counts the places in which the text differs from what `program.exact` requires. Declines a
  // program without mismatches.
  static std::optional<LiteralFilter> make_near(const Program& program,
                                                const ByteFrequencies& frequencies);

  [[nodiscard]] Bounds bounds(std::string_view text, std::size_t /*wanted_length*/) const {
    return reach_.from(
        text, mismatches_ == 0 ? simd::kernels().find_probes(text, probes_) : find_near(text));
  }
  [[nodiscard]] double nanoseconds_per_byte(std::size_t wanted_length) const;
  [[nodiscard]] bool has_bounded_reach() const { return reach_.max_before != Reach::kUnbounded; }

 private:
  [[nodiscard]] std::size_t find_near(std::string_view text) const;

  simd::Probes probes_;
  Reach reach_;
  std::size_t mismatches_ = 0;
};

}  // namespace regmax::detail
