// Tells an encoding from the first bytes.
#pragma once

#include <optional>
#include <string_view>

namespace regmax::detail {

struct ByteOrderMark {
  std::string_view bytes;
  std::string_view encoding;
};

const ByteOrderMark* byte_order_mark(std::string_view head);

// "UTF-16LE" or the like, if the start of a text looks so though it has no mark.
std::optional<std::string_view> unmarked_wide_encoding(std::string_view head);

// The same for all of a pattern. It is stricter, since a pattern is short, and has better reason
// than a text to hold control characters.
std::optional<std::string_view> unmarked_wide_pattern(std::string_view bytes);

}  // namespace regmax::detail
