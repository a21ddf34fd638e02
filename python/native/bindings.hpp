// The parts of regmax._native that no other part uses. regmax/_native.pyi has their signatures.
#pragma once

#include <nanobind/nanobind.h>

namespace regmax::python {

void bind_stream(nanobind::module_& module);
void bind_files(nanobind::module_& module);
void bind_language(nanobind::module_& module);
void bind_convert(nanobind::module_& module);
void bind_practicum(nanobind::module_& module);

}  // namespace regmax::python
