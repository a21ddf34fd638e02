#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "input/buffer.hpp"
#include "input/source.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

enum class LineEnds { kept, unified };

// Cuts a source into chunks of whole characters, with kInvalidByte for each invalid byte and,
// if line ends are unified, LF for CRLF and CR.
class TextReader {
 public:
  TextReader(SourcePtr source, LineEnds line_ends, std::size_t chunk_size)
      : source_(std::move(source)), line_ends_(line_ends), chunk_size_(chunk_size) {}

  // Replaces `chunk`. It is empty only at the end.
  simd::Survey read(Buffer& chunk);

  // The line, from 1, of the first invalid byte so far.
  [[nodiscard]] std::optional<std::uint64_t> first_invalid_line() const {
    return first_invalid_line_;
  }

 private:
  void read_whole_characters(Buffer& chunk);
  void unify_line_ends(Buffer& chunk);
  void mark_invalid_bytes(Buffer& chunk);

  SourcePtr source_;
  LineEnds line_ends_;
  std::size_t chunk_size_;
  std::string unfinished_;
  bool after_carriage_return_ = false;
  Buffer scratch_;
  std::uint64_t lines_ = 0;
  std::optional<std::uint64_t> first_invalid_line_;
};

}  // namespace regmax::detail
