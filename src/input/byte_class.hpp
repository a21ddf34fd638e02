#pragma once

#include <cstddef>

#include "simd/kernels.hpp"

namespace regmax::detail {

enum class NonAscii { excluded, included };

// The ASCII bytes that pass the test.
template <typename Test>
constexpr simd::ByteClass byte_class(Test test, NonAscii non_ascii = NonAscii::included) {
  simd::ByteClass bytes{.has_non_ascii = non_ascii == NonAscii::included};
  for (std::size_t byte = 0; byte < 0x80; ++byte) {
    if (test(static_cast<char>(byte))) bytes.add(byte);
  }
  return bytes;
}

constexpr bool is_ascii_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
constexpr bool is_ascii_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_ascii_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

}  // namespace regmax::detail
