// How text from users is written where a terminal or a tab-separated row will hold it.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <string_view>

#include "base/utf8.hpp"

namespace regmax {

enum class Backslash {
  doubled,  // for answers, which must read back exactly
  kept,     // for messages, which quote patterns
};

// Characters that end a line or reorder the text around them, beyond the ASCII controls.
constexpr bool disturbs_layout(char32_t value) {
  return (value >= 0x80 && value <= 0x9F) || (value >= 0x2028 && value <= 0x202E) ||
         (value >= 0x2066 && value <= 0x2069);
}

constexpr bool needs_no_escape(char byte) { return byte >= ' ' && byte <= '~' && byte != '\\'; }

// Spells control characters and invalid bytes as \t, \n, \x1B and the like.
inline void append_escaped(std::string& out, std::string_view text,
                           Backslash backslash = Backslash::doubled) {
  while (true) {
    const std::size_t plain = std::ranges::find_if_not(text, needs_no_escape) - text.begin();
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) return;

    const auto [value, size] = utf8::decode(text, 0);
    if (value == '\\') {
      out += backslash == Backslash::doubled ? "\\\\" : "\\";
    } else if (value == '\t' || value == '\n' || value == '\r') {
      out += value == '\t' ? "\\t" : value == '\n' ? "\\n" : "\\r";
    } else if (size == 1) {
      fmt::format_to(std::back_inserter(out), "\\x{:02X}", static_cast<unsigned char>(text[0]));
    } else if (disturbs_layout(value)) {
      fmt::format_to(std::back_inserter(out), "\\u{:04X}", static_cast<unsigned>(value));
    } else {
      out += text.substr(0, size);
    }
    text.remove_prefix(size);
  }
}

inline std::string escaped(std::string_view text, Backslash backslash = Backslash::doubled) {
  std::string out;
  append_escaped(out, text, backslash);
  return out;
}

}  // namespace regmax
