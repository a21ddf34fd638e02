#pragma once

#include <algorithm>
#include <string_view>

namespace regmax::detail {

constexpr bool has_part(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// Removes the text up to the first `separator` and that separator, and returns the former.
constexpr std::string_view take_until(char separator, std::string_view& text) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

}  // namespace regmax::detail
