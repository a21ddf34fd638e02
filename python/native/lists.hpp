// Lists of patterns, as regmax/_lists.py hands them over.
#pragma once

#include <nanobind/nanobind.h>

#include "regmax/pattern.hpp"

namespace regmax::python {

// Each item is a source, or a tuple of a source, a name, a file and a line.
[[nodiscard]] Pattern parse_items(const nanobind::list& items, const PatternOptions& options);

void bind_lists(nanobind::module_& module);

}  // namespace regmax::python
