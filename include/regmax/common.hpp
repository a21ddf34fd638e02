#pragma once

#include <cstdint>
#include <string_view>

namespace regmax {

/// Where a piece must lie in its text, or a run in its word.
enum class At { any, start, end, whole };

/// A witness or matched text of more characters than this is left out; its length is still exact.
inline constexpr std::uint64_t kMaxTextLength = 1'000'000;

/// The bytes that a question may spend on a search, beyond the patterns' own automata.
inline constexpr std::uint64_t kDefaultMaxMemory = std::uint64_t{1} << 30;

/// The library's version, as "major.minor.patch".
[[nodiscard]] std::string_view version() noexcept;

}  // namespace regmax
