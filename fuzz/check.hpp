#pragma once

#include <fmt/format.h>

#include <cstdlib>
#include <string_view>

namespace regmax::testing {

inline void check(bool holds, std::string_view complaint) {
  if (holds) return;
  fmt::print(stderr, "{}\n", complaint);
  std::abort();
}

}  // namespace regmax::testing
