// Two things in a sequence break its matches without a word. One is a letter in the other case than
// the pattern's: `(CAG)+` misses the "cagcag" of a soft-masked genome. The other is a stray
// character, such as a line number that was pasted with the letters.
#pragma once

#include <string_view>
#include <vector>

#include "hints/named_characters.hpp"
#include "regmax/warning.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// Looks through one input for whichever of the two it is told to watch, and warns of each once.
class LetterWatch {
 public:
  explicit LetterWatch(const NamedCharacters& named) : named_(&named) { update_harmless_bytes(); }

  void watch_case();
  void watch_strays();

  // The bytes about which `check` would say nothing. It skips over them with a vector kernel.
  [[nodiscard]] const simd::ByteClass& harmless_bytes() const { return harmless_bytes_; }

  // Adds warnings whose messages do not yet name the input.
  void check(std::string_view text, std::vector<Warning>& warnings);

 private:
  void update_harmless_bytes();

  const NamedCharacters* named_;
  bool watches_case_ = false;
  bool watches_strays_ = false;
  // Set by the first character beyond ASCII that is no stray, since the kernel cannot tell it from
  // the others.
  bool ignores_non_ascii_ = false;
  simd::ByteClass harmless_bytes_;
};

}  // namespace regmax::detail
