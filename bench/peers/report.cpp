#include "report.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <string_view>

#include "sinks.hpp"

namespace peers {
namespace {

// Sums in 8 bits vectorise without widening, which std::count's do not.
std::size_t count_line_ends(std::string_view text) {
  constexpr std::size_t kStride = 192;
  std::size_t total = 0;
  for (; text.size() >= kStride; text.remove_prefix(kStride)) {
    std::uint8_t count = 0;
    for (std::size_t i = 0; i < kStride; ++i) count += text[i] == '\n';
    total += count;
  }
  return total + static_cast<std::size_t>(std::ranges::count(text, '\n'));
}

char* append(char* out, std::string_view text) { return std::ranges::copy(text, out).out; }

char* append_number(char* out, std::optional<std::size_t> number) {
  constexpr int kMaxDigits = 20;
  return number ? std::to_chars(out, out + kMaxDigits, *number).ptr : append(out, "null");
}

}  // namespace

Result locate(const File& file, std::size_t offset, std::size_t length, Encoding encoding) {
  std::size_t line = 1;
  std::size_t start = 0;
  file.for_each_chunk(0, offset, [&](std::string_view chunk, std::size_t) {
    if (const void* last = memrchr(chunk.data(), '\n', chunk.size())) {
      line += count_line_ends(chunk);
      start = 0;
      chunk = {static_cast<const char*>(last) + 1, chunk.data() + chunk.size()};
    }
    start += count_characters(chunk, encoding);
  });
  return {.length = length, .start = start, .line = line};
}

// With millions of results, printf would cost more than the engine.
void print(const Result& result) {
  std::array<char, 128> buffer;
  char* out = buffer.data();
  out = append_number(append(out, R"({"length":)"), result.length);
  out = append_number(append(out, R"(,"start":)"), result.start);
  out = append_number(append(out, R"(,"line":)"), result.line);
  out = append(out, "}\n");
  fwrite_unlocked(buffer.data(), 1, static_cast<std::size_t>(out - buffer.data()), stdout);
}

}  // namespace peers
