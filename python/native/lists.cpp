#include "lists.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>

#include <string>
#include <utility>

#include "arguments.hpp"
#include "errors.hpp"
#include "gil.hpp"
#include "pattern.hpp"
#include "regmax/audit.hpp"
#include "regmax/files.hpp"

namespace regmax::python {
namespace {

// The source, name and line of each item.
nb::list read_items(const nb::bytes& path, nb::handle dna, nb::handle encoding) {
  const Input file{Input::Kind::file, {path.c_str(), path.size()}};
  const PatternOptions options{.dna = Argument("dna", dna).flag()};
  const std::optional<std::string> named = Argument("encoding", encoding).optional_string();
  const PatternList list = without_gil([&] { return read_list(file, options, named); });
  warn(list.warnings());
  nb::list items;
  for (std::size_t index = 0; index < list.size(); ++index) {
    const PatternList::Item item = list[index];
    items.append(nb::make_tuple(to_str(item.source), to_str(item.name), item.line));
  }
  return items;
}

// A pattern that comes from no file goes by its place in the list.
std::uint64_t line_of(const PatternList& list, std::size_t index) {
  return list[index].line > 0 ? list[index].line : index + 1;
}

AuditOptions audit_options(const Pattern& pattern, bool any_order, nb::handle threads) {
  return {.any_order = any_order,
          .max_memory = pattern.options().max_memory,
          .threads = Argument("threads", threads).optional_number()};
}

nb::list ask_audit(const CompiledPattern& compiled, bool any_order, nb::handle threads) {
  const Pattern& pattern = compiled.pattern();
  const PatternList& list = pattern.list();
  const AuditOptions options = audit_options(pattern, any_order, threads);
  const Audit result = without_gil([&] { return audit(pattern, options); });
  warn(result.warnings);
  nb::list rows;
  for (std::size_t index = 0; index < list.size(); ++index) {
    const auto& [needed, witness, covered_by] = result.verdicts[index];
    nb::list lines;
    for (const std::size_t other : covered_by) lines.append(line_of(list, other));
    rows.append(nb::make_tuple(line_of(list, index), to_str(list[index].name), needed,
                               witness ? witness->text : std::nullopt,
                               needed == false ? nb::object(nb::tuple(lines)) : nb::none()));
  }
  return rows;
}

nb::list ask_overlaps(const CompiledPattern& compiled, nb::handle threads) {
  const Pattern& pattern = compiled.pattern();
  const PatternList& list = pattern.list();
  const AuditOptions options = audit_options(pattern, false, threads);
  const Overlaps result = without_gil([&] { return overlaps(pattern, options); });
  warn(result.warnings);
  nb::list rows;
  for (const auto& [first, second, witness] : result.pairs) {
    if (PyErr_CheckSignals() != 0) nb::raise_python_error();
    rows.append(nb::make_tuple(line_of(list, first), to_str(list[first].name),
                               line_of(list, second), to_str(list[second].name), witness.text));
  }
  return rows;
}

}  // namespace

Pattern parse_items(const nb::list& items, const PatternOptions& options) {
  PatternList list;
  for (const nb::handle item : items) {
    if (!nb::isinstance<nb::tuple>(item)) {
      list.add({Argument("a pattern", item).string()});
      continue;
    }
    const auto fields = nb::borrow<nb::tuple>(item);
    list.add({Argument("a pattern", fields[0]).string(), Argument("a name", fields[1]).string(),
              Argument("a file", fields[2]).string(),
              Argument("a line", fields[3]).optional_number().value_or(0)});
  }
  return without_gil([&] { return Pattern::any_of(std::move(list), options); });
}

void bind_lists(nb::module_& module) {
  const auto any = nb::arg().none();
  module.def("read_list", read_items, nb::arg(), any, any);
  module.def("audit", ask_audit, nb::arg(), nb::arg(), any);
  module.def("overlaps", ask_overlaps, nb::arg(), any);
}

}  // namespace regmax::python
