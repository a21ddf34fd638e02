// What only the library needs of UTF-8. The rest is public.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "regmax/text.hpp"

namespace regmax::utf8 {

constexpr bool is_ascii(char byte) { return static_cast<std::uint8_t>(byte) < 0x80; }

// The character that ends at the boundary `end`, or one invalid byte.
constexpr Decoded decode_before(std::string_view text, std::size_t end) {
  return decode(text, floor_boundary(text, end - 1));
}

// How many bytes at the end of `text` start a character that later bytes may complete.
constexpr std::size_t unfinished_tail(std::string_view text) {
  for (std::size_t size = 1; size < kMaxSize && size <= text.size(); ++size) {
    const char byte = text[text.size() - size];
    if (is_continuation(byte)) continue;
    const auto lead = static_cast<std::uint8_t>(byte);
    const std::size_t full = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
    return size < full ? size : 0;
  }
  return 0;
}

// The offset of the first invalid byte, or the size of `text`.
constexpr std::size_t valid_prefix(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size()) {
    const Decoded next = decode(text, at);
    if (next.value == kInvalid) break;
    at += next.size;
  }
  return at;
}

}  // namespace regmax::utf8
