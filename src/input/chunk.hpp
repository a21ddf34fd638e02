#pragma once

#include <optional>

#include "input/buffer.hpp"
#include "regmax/error.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// Takes the place of each invalid byte, so that characters can be counted without decoding.
inline constexpr char kInvalidByte = '\xFF';

// A stretch of an input as UTF-8 that has not been validated, and may end inside a character.
struct TextChunk {
  Buffer text;
  std::optional<Error> fault;  // It follows the text, and ends the input.
  bool is_end = false;         // No text follows.
  std::optional<simd::Census> census;
};

}  // namespace regmax::detail
