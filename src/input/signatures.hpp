// Compressions are told by their content, never by a file's name.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "regmax/error.hpp"

namespace regmax::detail {

enum class Compression { gzip, xz, bzip2, zstd };

// The command that undoes it, which is also its name.
std::string_view command_of(Compression compression);

// The compression of a stream that starts with `head`, if it is one that can be read.
std::optional<Compression> compression_of(std::string_view head);

// Whether `head` starts a stream of the compression, or is too short to tell.
bool may_start(Compression compression, std::string_view head);

// If `head` starts an archive or the like that cannot be read: what it is, and what to do.
std::optional<Error> unread_format_error(std::string_view head);

}  // namespace regmax::detail
