#pragma once

#include <cstdint>

#include "command.hpp"
#include "options/arguments.hpp"

namespace regmax::cli {

inline constexpr Option kMaxMemory{.name = "max-memory",
                                   .value = "SIZE",
                                   .help =
                                       "The memory budget for building an automaton or searching "
                                       "one, in bytes or with K, M or G. Default: 1G."};

// The budget in bytes.
std::uint64_t max_memory(const Arguments& arguments);

}  // namespace regmax::cli
