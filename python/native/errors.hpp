// The library's errors and warnings as Python's, whose classes are in regmax/_errors.py.
#pragma once

#include <nanobind/nanobind.h>

#include <span>
#include <string_view>

#include "regmax/error.hpp"
#include "regmax/warning.hpp"

namespace regmax::python {

namespace nb = nanobind;

// From now on an `Error` that leaves a bound function is raised as a `regmax.Error`.
void translate_errors();

// The same for a function that nanobind does not call, from within its `catch (...)`.
void set_pending_error();

// Raises "`name` must be `expected`, not int", as a `regmax.Error` that is also a `TypeError`.
[[noreturn]] void raise_wrong_type(std::string_view name, std::string_view expected,
                                   nb::handle value);

[[nodiscard]] nb::object to_python(const Error& error);

// Passes them to Python's `warnings`, which may raise. `source` is what their spans lie in.
void warn(std::span<const Warning> warnings, std::string_view source = {});

// A `str`, in which invalid bytes become lone surrogates, as they do in the names of files.
[[nodiscard]] nb::object to_str(std::string_view utf8);

}  // namespace regmax::python
