// A program as the filters should see it. They ignore assertions, so to them `(?<=->)\w+(?=\()`
// is `\w+`, which is everywhere. Widened by the characters that must stand around each match, it
// is `->\w+\(`, which is rare.
//
// Wide counts can also be relaxed. The backward DFA of `.{0,200}water.{0,200}` takes longer to
// build than that of `.*water.*` takes to run. But under `AATAAA[ACGT]{10,30}A+` only the exact
// count rules out long matches, so a search tries both forms.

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

// Only an unrolled program has exact counts, and only one with a wide counter has relaxed ones.
enum class Counts { exact, relaxed };
bool has_wide_counter(const Program& program);

// Nothing if that is the program itself.
std::optional<Widened> widened(const Program& program, Counts counts);

// The matches followed by all that their lookaheads ask for: `\w+.{0,200}water` for
// `\w+(?=.{0,200}water)`. That has a rare word but no longer a telling length, so it serves beside
// `widened` and not in its place. Nothing if `widened` has as much.
std::optional<Widened> with_lookaheads(const Program& program);

}  // namespace regmax::detail
