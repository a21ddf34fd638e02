#include "base/escape.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

namespace regmax {

void append_escaped(std::string& out, std::string_view text, Backslash backslash) {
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

std::string escaped(std::string_view text, Backslash backslash) {
  std::string out;
  append_escaped(out, text, backslash);
  return out;
}

}  // namespace regmax
