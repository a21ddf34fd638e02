// BGZF, which bgzip writes, is gzip in small members that each state their size. So members can be
// cut out without decoding them, and be decoded by several threads (SAM specification, 4.1).
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "files/source.hpp"

namespace regmax::detail {

inline constexpr std::size_t kMaxBgzfSize = std::size_t{64} << 10;  // of a member, and of its text

// How many bytes at the start of a gzip member tell whether it is BGZF's, as far as `start` shows.
std::size_t bgzf_header_size(std::string_view start);

// The stored size of the member with that header, if it is BGZF's.
std::optional<std::size_t> bgzf_member_size(std::string_view header);

// The size that a whole member states for its text.
std::size_t bgzf_text_size(std::string_view member);

// Decodes the chunk's `stored` members, which state that they hold `size` bytes, into its text.
void load_bgzf(Chunk& chunk);

}  // namespace regmax::detail
