// Compressions are told by their content, never by a file's name.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "files/compression/decompressor.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

struct Compression {
  std::string_view name;
  std::unique_ptr<Decompressor> (*decompressor)();
};

// The compression of a stream that starts with `head`, if it is one that can be read.
const Compression* compression_of(std::string_view head);

// Whether `head` starts a stream of the compression, or is too short to tell.
bool may_start(const Compression& compression, std::string_view head);

// If `head` starts an archive or the like that cannot be read: what it is, and what to do.
std::optional<Error> unread_format_error(std::string_view head);

}  // namespace regmax::detail
