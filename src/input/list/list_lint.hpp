#pragma once

#include <vector>

#include "regmax/list.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

// Signs that the file of `list` was saved as something else than a list: with a header row, with a
// spreadsheet's columns or quotes, or as FASTA. Each line is a valid pattern too, so nothing is
// reinterpreted, and each sign is told once.
std::vector<Warning> list_warnings(const PatternList& list, const PatternOptions& options);

}  // namespace regmax::detail
