#include "pattern.hpp"

#include <array>
#include <optional>
#include <string>
#include <utility>

#include "arguments.hpp"
#include "errors.hpp"
#include "gil.hpp"
#include "lists.hpp"
#include "match.hpp"
#include "regmax/hints.hpp"

namespace regmax::python {
namespace {

Pattern parse(nb::handle object, const PatternOptions& options) {
  if (nb::isinstance<nb::list>(object)) return parse_items(nb::borrow<nb::list>(object), options);
  const std::string source = Argument("the pattern", object).string();
  try {
    const WithoutGil unlocked(source.size());
    return Pattern(source, options);
  } catch (const Error& error) {
    throw error.with_source(source);
  }
}

// As much of a text as the reasons for a failed search are looked for in.
nb::object head_of(nb::handle object) {
  constexpr Py_ssize_t kSize = 1 << 16;
  if (!PyUnicode_Check(object.ptr())) {
    const Text text(object);
    const std::string_view head = text.bytes().substr(0, kSize);
    return nb::bytes(head.data(), head.size());
  }
  PyObject* head = PyUnicode_Substring(object.ptr(), 0, kSize);
  if (head == nullptr) nb::raise_python_error();
  return nb::steal(head);
}

// `Pattern.longest` is a method of CPython's own kind. A wrapper in Python would take as long as
// the search of a short line, and nanobind's methods cannot be pickled, as `Pool.map` needs.
PyObject* call_longest(PyObject* self, PyObject* const* arguments, Py_ssize_t count,
                       PyObject* keywords) try {
  if (count != 1 || keywords != nullptr) {
    const nb::object general = nb::getattr(self, "_longest");
    return PyObject_Vectorcall(general.ptr(), arguments, count, keywords);
  }
  if (!nb::inst_ready(self)) throw Error(ErrorKind::argument, "the pattern was never compiled");
  return nb::inst_ptr<CompiledPattern>(self)->longest(arguments[0]).release().ptr();
} catch (...) {
  set_pending_error();
  return nullptr;
}

}  // namespace

CompiledPattern::CompiledPattern(nb::handle source, const nb::dict& keywords)
    : options_(search_options(Keywords(keywords))),
      pattern_(parse(source, pattern_options(Keywords(keywords)))) {}

template <typename Ask>
auto CompiledPattern::search(const Text& text, const Ask& ask) {
  if (!has_warned_) warn_of_search();
  if (idle_.empty()) idle_.push_back(without_gil([&] { return Searcher(pattern_, options_); }));
  Searcher searcher = std::move(idle_.back());
  idle_.pop_back();
  auto answer = without_gil(text.bytes().size(), [&] { return ask(searcher); });
  idle_.push_back(std::move(searcher));
  return answer;
}

nb::object CompiledPattern::longest(nb::handle object) {
  const Text text(object);
  const std::optional<Match> match =
      search(text, [&](Searcher& searcher) { return searcher.longest(text.bytes()); });
  return match ? nb::cast(match_in(object, text, *match, pattern_)) : nb::none();
}

nb::list CompiledPattern::all(nb::handle object) {
  const Text text(object);
  const std::vector<Match> matches =
      search(text, [&](Searcher& searcher) { return searcher.all(text.bytes()); });
  return matches_in(object, text, matches, pattern_);
}

nb::list CompiledPattern::top(nb::handle object, nb::handle count) {
  const std::uint64_t wanted = Argument("n", count).number();
  const Text text(object);
  const std::vector<Match> matches =
      search(text, [&](Searcher& searcher) { return searcher.top(text.bytes(), wanted); });
  return matches_in(object, text, matches, pattern_);
}

void CompiledPattern::warn_of_search() {
  warn(search_warnings(pattern_, options_), pattern_.source());
  has_warned_ = true;
}

void CompiledPattern::explain_no_match(nb::handle object) const {
  const nb::object head = head_of(object);
  const Text text(head);
  warn(without_gil(text.bytes().size(), [&] { return no_match_warnings(pattern_, text.bytes()); }),
       pattern_.source());
}

void bind_pattern(nb::module_& module) {
  using nb::literals::operator""_a;
  static std::array<PyMethodDef, 2> methods{
      {{"longest", reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(call_longest)),
        METH_FASTCALL | METH_KEYWORDS,
        "longest($self, /, text, **options)\n--\n\n"
        "The longest match in text, wherever it starts; on a tie, the earliest."}}};
  static const std::array<PyType_Slot, 2> kSlots{{{Py_tp_methods, methods.data()}}};
  nb::class_<CompiledPattern>(module, "Pattern", nb::type_slots(kSlots.data()))
      .def(nb::init<nb::handle, const nb::dict&>())
      .def("_all", &CompiledPattern::all, "text"_a.none())
      .def("_top", &CompiledPattern::top, "text"_a.none(), "n"_a.none())
      .def("_explain_no_match", &CompiledPattern::explain_no_match)
      .def("_warn_of_search", &CompiledPattern::warn_of_search)
      .def("_warn", [](const CompiledPattern& compiled) {
        warn(compiled.pattern().warnings(), compiled.pattern().source());
      });
}

}  // namespace regmax::python
