#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "input/chunk.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

enum class LineEnds { kept, unified };

// Gives one chunk after another whole characters, kInvalidByte for each invalid byte and, if line
// ends are unified, LF for CRLF and CR.
class TextCleaner {
 public:
  explicit TextCleaner(LineEnds line_ends) : line_ends_(line_ends) {}

  // Returns the census of what the chunk's text has become.
  simd::Census clean(TextChunk& chunk);

  // Whether the next chunk starts afresh: in no character, and not between CR and LF. Then lines of
  // ASCII at its start may be taken off it unseen, and only be counted.
  [[nodiscard]] bool is_at_rest() const { return unfinished_.empty() && !after_carriage_return_; }
  void count_lines(std::uint64_t count) { lines_ += count; }

  // The line, from 1, of the first invalid byte so far.
  [[nodiscard]] std::optional<std::uint64_t> first_invalid_line() const {
    return first_invalid_line_;
  }

 private:
  void unify_line_ends(Buffer& text);
  void mark_invalid_bytes(Buffer& text);

  LineEnds line_ends_;
  std::string unfinished_;
  bool after_carriage_return_ = false;
  Buffer scratch_;
  std::uint64_t lines_ = 0;
  std::optional<std::uint64_t> first_invalid_line_;
};

}  // namespace regmax::detail
