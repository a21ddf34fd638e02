#pragma once

#include <cstring>
#include <string_view>

namespace regmax::detail {

// `text.rfind(byte)`, which reads a byte at a time, with vectors where the C library has them.
inline std::size_t find_last(std::string_view text, char byte) {
#ifdef __linux__
  const void* found = text.empty() ? nullptr : memrchr(text.data(), byte, text.size());
  return found == nullptr ? std::string_view::npos : static_cast<const char*>(found) - text.data();
#else
  return text.rfind(byte);
#endif
}

}  // namespace regmax::detail
