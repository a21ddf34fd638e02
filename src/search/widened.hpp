// A program as the filters should see it. They ignore assertions, so to them `(?<=->)\w+(?=\()`
// is `\w+`, which is everywhere. Widened by the characters that must stand around each match, it
// is `->\w+\(`, which is rare.

#pragma once

#include <cstddef>
#include <optional>

#include "search/program.hpp"

namespace regmax::detail {

// Every match of the original lies in one of `program`, between so many ASCII characters.
struct Widened {
  Program program;
  std::size_t before;
  std::size_t after;
};

// Nothing if no such character is required.
std::optional<Widened> widened(const Program& program);

}  // namespace regmax::detail
