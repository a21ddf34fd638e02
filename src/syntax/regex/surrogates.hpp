// UTF-16 writes a character above U+FFFF as a high surrogate and a low one. A text has none, but
// patterns from JavaScript speak of them: [\uD83C-\uD83E][\uDC00-\uDFFF] is one character.
#pragma once

#include <span>

#include "syntax/char_set.hpp"

namespace regmax::detail {

constexpr bool is_high_surrogate(char32_t value) { return value >= 0xD800 && value <= 0xDBFF; }
constexpr bool is_low_surrogate(char32_t value) { return value >= 0xDC00 && value <= 0xDFFF; }

constexpr char32_t join_surrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
}

// The surrogates that a class lists, each by its low ten bits, since a CharSet drops them.
struct Surrogates {
  CharSet high;
  CharSet low;

  Surrogates() = default;
  // Of the ranges that have only surrogates: [\0-\uFFFF] does not speak of them.
  explicit Surrogates(std::span<const CharRange> ranges);
};

// Every character that has one of `high` and one of `low`.
CharSet join_surrogates(const CharSet& high, const CharSet& low);

}  // namespace regmax::detail
