#include <nanobind/nanobind.h>

#include "bindings.hpp"
#include "errors.hpp"
#include "lists.hpp"
#include "match.hpp"
#include "pattern.hpp"
#include "regmax/common.hpp"

NB_MODULE(_native, module) {  // NOLINT(performance-unnecessary-value-param): nanobind's macro
  using namespace regmax::python;
  // Objects that a daemon thread holds at exit are no leak worth a message.
  nb::set_leak_warnings(false);
  translate_errors();
  module.attr("version") = to_str(regmax::version());
  bind_match(module);
  bind_pattern(module);
  bind_stream(module);
  bind_files(module);
  bind_lists(module);
  bind_language(module);
  bind_convert(module);
  bind_practicum(module);
}
