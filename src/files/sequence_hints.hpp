// Two slips with genomes give a wrong answer and no error: reading FASTA by lines, and searching
// lower-case or soft-masked sequences with an upper-case pattern.
#pragma once

#include <optional>
#include <string_view>

#include "regmax/pattern.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// These judge by the start of a text.
bool looks_like_fasta(std::string_view text);
bool looks_like_fastq(std::string_view text);
bool looks_like_nucleotides(std::string_view text);

// The ASCII letters that a pattern has only in the other case.
class WrongCase {
 public:
  explicit WrongCase(const Pattern& pattern);

  [[nodiscard]] std::optional<char> first_in(std::string_view text) const;

 private:
  simd::ByteClass others_{.has_non_ascii = true};
  bool any_ = false;
};

}  // namespace regmax::detail
