// Two things in a sequence break its matches without a word: letters in the other case than the
// pattern's, as in a soft-masked genome, and stray characters, such as the numbers of its lines.
#pragma once

#include <string_view>
#include <vector>

#include "regmax/pattern.hpp"
#include "regmax/warning.hpp"
#include "simd/kernels.hpp"
#include "syntax/char_set.hpp"

namespace regmax::detail {

// The characters that a pattern's author has thought of: those of its sets, but for a negated set
// those that it leaves out. So `[^N]+` names N, and `.` no letter.
class NamedCharacters {
 public:
  explicit NamedCharacters(const Pattern& pattern);

  [[nodiscard]] bool has(char32_t value) const { return set_.contains(value); }

  // What lets the pattern match the other case.
  [[nodiscard]] const Advice& case_advice() const { return case_advice_; }

  // All but the letters that are named only in the other case.
  [[nodiscard]] const simd::ByteClass& right_case() const { return right_case_; }
  // Letters, gaps and stops, the record separator, and whatever else of ASCII is named.
  [[nodiscard]] const simd::ByteClass& not_stray() const { return not_stray_; }

 private:
  CharSet set_;
  Advice case_advice_;
  simd::ByteClass right_case_;
  simd::ByteClass not_stray_;
};

// Watches one input, and warns of each of the two at most once.
class LetterWatch {
 public:
  explicit LetterWatch(const NamedCharacters& named) : named_(&named) { update(); }

  void watch_case();
  void watch_strays();

  // The bytes that `check` would pass.
  [[nodiscard]] const simd::ByteClass& unremarkable() const { return unremarkable_; }

  // The messages do not name the input.
  void check(std::string_view text, std::vector<Warning>& warnings);

 private:
  void update();

  const NamedCharacters* named_;
  bool watches_case_ = false;
  bool watches_strays_ = false;
  bool passes_non_ascii_ = false;
  simd::ByteClass unremarkable_;
};

}  // namespace regmax::detail
