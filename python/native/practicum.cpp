#include "regmax/practicum.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "arguments.hpp"
#include "bindings.hpp"
#include "gil.hpp"

namespace regmax::python {
namespace {

nb::list list_tasks() {
  nb::list list;
  for (const auto& [number, name, fields, question] : tasks()) {
    list.append(nb::make_tuple(number, name, fields, question));
  }
  return list;
}

// What the practicum prints, or nothing if there is no such word.
std::optional<std::string> printed(const TaskAnswer& answer) {
  switch (answer.kind) {
    case TaskAnswer::Kind::yes: return "YES";
    case TaskAnswer::Kind::no: return "NO";
    case TaskAnswer::Kind::number: return std::to_string(answer.number);
    case TaskAnswer::Kind::unbounded: return "INF";
    case TaskAnswer::Kind::none: break;
  }
  return std::nullopt;
}

std::optional<std::string> witness_of(const TaskAnswer& answer) {
  if (!answer.pump) return answer.witness;
  return answer.pump->prefix + "(" + answer.pump->loop + ")*" + answer.pump->suffix;
}

nb::tuple solve(const nb::dict& arguments) {
  const Keywords keywords(arguments);
  const Task task = find_task(keywords["task"].string());
  const std::string input = keywords["input"].string();
  const TaskOptions options{keywords["max_memory"].optional_number().value_or(kDefaultMaxMemory)};
  try {
    const TaskAnswer answer = without_gil([&] { return solve_task(task, input, options); });
    nb::object working = nb::none();
    if (keywords["explain"].flag()) {
      const auto [method, columns, rows, conclusion] =
          without_gil([&] { return explain_task(task, input); });
      working = nb::make_tuple(method, columns, rows, conclusion);
    }
    return nb::make_tuple(task.number, printed(answer), answer.kind == TaskAnswer::Kind::unbounded,
                          witness_of(answer), working);
  } catch (const Error& error) {
    throw error.with_source(input);
  }
}

}  // namespace

void bind_practicum(nb::module_& module) {
  module.def("tasks", list_tasks).def("solve_task", solve);
}

}  // namespace regmax::python
