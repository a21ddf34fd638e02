// Bytes on their way from a file to UTF-8: each stage reads from the one before.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "regmax/files.hpp"

namespace regmax::detail {

// Takes the place of each invalid byte, so that characters can be counted without decoding.
inline constexpr char kInvalidByte = '\xFF';

class Source {
 public:
  virtual ~Source() = default;

  // Fills the start of `out`, which is not empty, and returns 0 only at the end. It waits for
  // the first bytes, but not for more. Errors do not name the input.
  virtual std::size_t read(std::span<char> out) = 0;
};

using SourcePtr = std::unique_ptr<Source>;

// Gives `head`, then what `rest` has, if there is one.
SourcePtr with_head(std::string head, SourcePtr rest);

// Adds the bytes that it reads to `bytes_read`.
SourcePtr open_source(const Input& input, std::uint64_t& bytes_read);

// Decompresses every member. Sets `lacks_end` if the last is one of bgzip's, but not the empty one
// with which it ends a file.
SourcePtr gunzipped(SourcePtr source, std::shared_ptr<bool> lacks_end);

// Converts to UTF-8, with kInvalidByte for each byte that the encoding does not allow.
SourcePtr transcoded(SourcePtr source, const std::string& encoding);

// ICU's name for an encoding. Throws if it has none.
std::string canonical_encoding(const std::string& name);

struct Decoded {
  SourcePtr source;  // UTF-8, not yet validated, without a byte-order mark
  std::string encoding;
  std::shared_ptr<bool> lacks_bgzip_end = std::make_shared<bool>();  // known at the source's end
};

// Looks at the first bytes to see which of the stages above they need. `encoding` is for a source
// without a byte-order mark. Throws on what is plainly not text in that encoding.
Decoded decoded(SourcePtr source, const std::optional<std::string>& encoding);

// What messages call an input.
std::string name_of(const Input& input);

}  // namespace regmax::detail
