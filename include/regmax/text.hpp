#pragma once

/// Text for a program that shows the library's results: spans and matches count bytes of UTF-8, and
/// may hold anything. These names are short, so regmax.hpp leaves this header out.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace regmax::utf8 {

inline constexpr char32_t kMaxCharacter = 0x10FFFF;
inline constexpr std::size_t kMaxSize = 4;

/// What a byte outside any well-formed sequence decodes to. No character set holds it.
inline constexpr char32_t kInvalid = kMaxCharacter + 1;

struct Decoded {
  char32_t value;
  std::uint32_t size;
};

constexpr bool is_continuation(char byte) { return (static_cast<std::uint8_t>(byte) >> 6) == 2; }
constexpr bool is_surrogate(char32_t value) { return value >= 0xD800 && value <= 0xDFFF; }

/// The character that starts at `text[at]`, or one invalid byte.
constexpr Decoded decode(std::string_view text, std::size_t at) {
  const char32_t lead = static_cast<std::uint8_t>(text[at]);
  if (lead < 0x80) return {lead, 1};
  const auto has = [&](std::size_t i) {
    return at + i < text.size() && is_continuation(text[at + i]);
  };
  const auto bits = [&](std::size_t i) { return static_cast<char32_t>(text[at + i] & 0x3F); };
  if (lead < 0xE0) {
    if (lead >= 0xC2 && has(1)) return {(lead & 0x1F) << 6 | bits(1), 2};
  } else if (lead < 0xF0) {
    if (has(1) && has(2)) {
      const char32_t value = (lead & 0x0F) << 12 | bits(1) << 6 | bits(2);
      if (value >= 0x800 && !is_surrogate(value)) return {value, 3};
    }
  } else if (has(1) && has(2) && has(3)) {
    const char32_t value = (lead & 0x0F) << 18 | bits(1) << 12 | bits(2) << 6 | bits(3);
    if (value >= 0x10000 && value <= kMaxCharacter) return {value, 4};
  }
  return {kInvalid, 1};
}

/// The start of the character, or invalid byte, that holds `text[at]`.
constexpr std::size_t floor_boundary(std::string_view text, std::size_t at) {
  if (at >= text.size()) return text.size();
  std::size_t lead = at;
  while (lead > 0 && at - lead < kMaxSize - 1 && is_continuation(text[lead])) --lead;
  return lead == at || lead + decode(text, lead).size > at ? lead : at;
}

/// The first boundary between characters at or after `at`.
constexpr std::size_t ceil_boundary(std::string_view text, std::size_t at) {
  const std::size_t start = floor_boundary(text, at);
  return start == at || start == text.size() ? start : start + decode(text, start).size;
}

/// The number of characters in valid `text`.
constexpr std::size_t length(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_continuation);
}

inline void append(std::string& text, char32_t value) {
  if (value < 0x80) {
    text += static_cast<char>(value);
    return;
  }
  const int tail = value < 0x800 ? 1 : value < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80 >> tail | value >> (6 * tail));
  for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | (value >> (6 * i) & 0x3F));
}

inline std::string encode(char32_t value) {
  std::string text;
  append(text, value);
  return text;
}

}  // namespace regmax::utf8

namespace regmax {

enum class Backslash {
  doubled,  ///< For answers, which must read back exactly.
  kept,     ///< For messages, which quote patterns.
};

/// Whether a character beyond ASCII ends a line, or reorders the text around it.
constexpr bool disturbs_layout(char32_t value) {
  return (value >= 0x80 && value <= 0x9F) || (value >= 0x2028 && value <= 0x202E) ||
         (value >= 0x2066 && value <= 0x2069);
}

/// Makes text safe for a terminal or a tab-separated row. Control characters and invalid bytes
/// become \t, \n, \x1B and the like.
void append_escaped(std::string& out, std::string_view text,
                    Backslash backslash = Backslash::doubled);
[[nodiscard]] std::string escaped(std::string_view text, Backslash backslash = Backslash::doubled);

}  // namespace regmax
