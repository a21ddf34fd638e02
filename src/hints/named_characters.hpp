#pragma once

#include "regmax/advice.hpp"
#include "regmax/pattern.hpp"
#include "simd/kernels.hpp"
#include "syntax/char_set.hpp"

namespace regmax::detail {

// The characters that a pattern mentions, and that its author has therefore thought of. A negated
// class mentions the characters that it excludes: `[^N]+` names N, and `.` names no letter.
class NamedCharacters {
 public:
  explicit NamedCharacters(const Pattern& pattern);

  [[nodiscard]] bool has(char32_t value) const { return set_.contains(value); }

  // Every byte except the letters that the pattern names only in the other case.
  [[nodiscard]] const simd::ByteClass& in_named_case() const { return in_named_case_; }
  // How to make the pattern match both cases.
  [[nodiscard]] const Advice& case_advice() const { return case_advice_; }

  // The bytes that are no surprise in a sequence: letters, the signs for gaps and stop codons, the
  // line feed that ends a record, and any other ASCII character that the pattern names.
  [[nodiscard]] const simd::ByteClass& usual_in_sequence() const { return usual_in_sequence_; }

 private:
  CharSet set_;
  Advice case_advice_;
  simd::ByteClass in_named_case_;
  simd::ByteClass usual_in_sequence_;
};

// Whether the pattern is a motif of nucleotides that may match less than it should without `dna`:
// it has an IUPAC code, or it allows errors, which would also hide a T that is U in the text.
bool may_need_dna(const Pattern& pattern, bool allows_errors);

}  // namespace regmax::detail
