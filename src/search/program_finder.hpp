// The finder that runs one program. It can scan a part before the parts ahead of it are done.
//
// All that a part needs of earlier text is the frontier at its start. Say `[a-z]+` is searched,
// and the part begins inside a word: its thread does not know where that word began, but the last
// few kilobytes before the part, the lead, show that one candidate is alive, and in which state.
// So it guesses that frontier and scans on. When the true one arrives with the same states in the
// same order of age, only the starts need correcting; otherwise the part is scanned again. So a
// match may span any number of parts, and none is read more than twice.
#pragma once

#include <cstdint>
#include <vector>

#include "search/finder.hpp"
#include "search/program.hpp"

namespace regmax::detail {

// What the matches of a program stand for.
struct MatchLabels {
  // Shorter matches are not the pattern's own: see `without_open_count`.
  std::uint64_t min_length = 0;
  // The patterns of a list that the program is the union of, in order. If there are several, an
  // accepting state's `mismatches` holds an index into them, so that the engines prefer the first.
  std::vector<std::uint32_t> patterns{0};
};

Method program_method(Program program, MatchLabels labels);

}  // namespace regmax::detail
