// Canonical equivalence, one character at a time: "é" is also "e" and U+0301.
#pragma once

#include <optional>
#include <string>

namespace regmax::detail {

// `value` taken apart as far as it goes; itself if it has no parts.
std::u32string decomposed(char32_t value);

// The character whose two parts these are.
std::optional<char32_t> composed(char32_t first, char32_t second);

}  // namespace regmax::detail
