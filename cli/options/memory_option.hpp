#pragma once

#include <cstdint>

#include "command.hpp"
#include "options/arguments.hpp"

namespace regmax::cli {

inline constexpr Option kMaxMemory{.name = "max-memory",
                                   .value = "SIZE",
                                   .help =
                                       "Let a search, or building an automaton, use SIZE bytes, or "
                                       "KiB, MiB or GiB with K, M or G. Default: 1G."};

// The budget in bytes.
std::uint64_t max_memory(const Arguments& arguments);

}  // namespace regmax::cli
