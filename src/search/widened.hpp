// A program as the filters should see it. They ignore assertions, so to them `(?<=->)\w+(?=\()`
// is `\w+`, which is everywhere. Widened by the characters that must stand around each match, it
// is `->\w+\(`, which is rare. Its wide counts are also relaxed, since the backward DFA of
// `.{0,200}water.{0,200}` takes longer to build than that of `.*water.*` takes to run.

#pragma once

#include <cstddef>
#include <optional>

#include "search/program.hpp"

namespace regmax::detail {

// Every match of the original lies in one of `program`, after `before` ASCII characters and before
// `after` or more.
struct Widened {
  Program program;
  std::size_t before;
  std::size_t after;
};

// Nothing if that is the program itself.
std::optional<Widened> widened(const Program& program);

// The matches followed by all that their lookaheads ask for: `\w+.{0,200}water` for
// `\w+(?=.{0,200}water)`. That has a rare word but no longer a telling length, so it serves beside
// `widened` and not in its place. Nothing if `widened` has as much.
std::optional<Widened> with_lookaheads(const Program& program);

}  // namespace regmax::detail
