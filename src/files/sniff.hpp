// Looks at a source's first bytes to see which stages they need on their way to UTF-8. It never
// waits for more than the first line, whose results may be awaited.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "files/source.hpp"

namespace regmax::detail {

// Undoes any compressions, and leaves enough at the head to tell what they held. `facts` must
// outlive the result.
std::unique_ptr<Peekable> unpacked(SourcePtr source, SourceFacts& facts);

// Whether unpacked bytes that start so are no text at all. `encoding` is as for `decoded`.
bool is_binary(std::string_view head, const std::optional<std::string>& encoding);

struct Decoded {
  std::unique_ptr<Peekable> source;  // UTF-8, not yet validated, without a byte-order mark
  std::string encoding;
};

// Takes unpacked bytes. `encoding` is for those without a byte-order mark. Throws on what is
// plainly not text in that encoding.
Decoded decoded(std::unique_ptr<Peekable> bytes, const std::optional<std::string>& encoding);

// Takes unpacked bytes that have a byte-order mark, or else are known to be in `encoding`.
Decoded decoded_as(std::unique_ptr<Peekable> bytes, std::string encoding);

}  // namespace regmax::detail
