#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace regmax::detail {

// How many threads can run at once: the cores that the process may use, or fewer if a container's
// CPU quota is worth fewer.
std::size_t available_cores();

// The tightest CPU quota of the process's control group and of those above it, in cores, rounded
// up. `root` stands before /proc and /sys, for tests.
std::optional<std::size_t> cpu_quota(const std::string& root = "");

}  // namespace regmax::detail
