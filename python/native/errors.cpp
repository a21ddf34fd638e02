#include "errors.hpp"

#include <algorithm>
#include <exception>
#include <new>
#include <optional>

#include "offsets.hpp"
#include "regmax/names.hpp"

namespace regmax::python {
namespace {

// "syntax='pcre'", "encoding=", "dna=True" or "without dna=True".
std::string as_keyword(const Setting& setting) {
  std::string keyword = setting.option + '=';
  std::ranges::replace(keyword, '-', '_');
  if (const auto* text = std::get_if<std::string>(&setting.value)) {
    return keyword + nb::repr(to_str(*text)).c_str();
  }
  const bool* is_on = std::get_if<bool>(&setting.value);
  return is_on == nullptr ? keyword : (*is_on ? "" : "without ") + keyword + "True";
}

nb::object from_errors_module(const char* name) {
  return nb::module_::import_("regmax._errors").attr(name);
}

// In characters of `source`, or None.
nb::object span_in(std::string_view source, std::optional<Span> span) {
  if (!span || span->end > source.size()) return nb::none();
  CharacterOffsets offsets;
  offsets.append(source);
  return nb::make_tuple(offsets.of_byte(span->start), offsets.of_byte(span->end));
}

void set_pending(nb::handle exception) { PyErr_SetObject(exception.type().ptr(), exception.ptr()); }

void set_pending(const Error& error) {
  if (error.kind() == ErrorKind::cancelled && PyErr_Occurred() != nullptr) return;
  try {
    set_pending(to_python(error));
  } catch (nb::python_error& failure) {  // Ctrl-C, say, while the exception was being made
    failure.restore();
  }
}

}  // namespace

void translate_errors() {
  nb::register_exception_translator([](const std::exception_ptr& thrown, void*) {
    try {
      std::rethrow_exception(thrown);
    } catch (const Error& error) {
      set_pending(error);
    }
  });
}

void set_pending_error() {
  try {
    throw;
  } catch (const Error& error) {
    set_pending(error);
  } catch (nb::python_error& error) {
    error.restore();
  } catch (const std::bad_alloc&) {
    PyErr_NoMemory();
  } catch (const std::exception& error) {
    PyErr_SetString(PyExc_RuntimeError, error.what());
  }
}

void raise_wrong_type(std::string_view name, std::string_view expected, nb::handle value) {
  set_pending(from_errors_module("wrong_type")(to_str(name), to_str(expected), value));
  nb::raise_python_error();
}

nb::object to_python(const Error& error) {
  const nb::object span = span_in(error.source(), error.span());
  return from_errors_module("library_error")(to_str(error.text(as_keyword)),
                                             to_str(name_of(error.kind())), span,
                                             span.is_none() ? span : to_str(error.source()));
}

void warn(std::span<const Warning> warnings, std::string_view source) {
  for (const Warning& warning : warnings) {
    from_errors_module("library_warning")(to_str(warning.text(as_keyword)),
                                          to_str(name_of(warning.kind)),
                                          span_in(source, warning.span), to_str(source));
  }
}

nb::object to_str(std::string_view utf8) {
  PyObject* text = PyUnicode_DecodeUTF8(utf8.data(), std::ssize(utf8), "surrogateescape");
  if (text == nullptr) nb::raise_python_error();
  return nb::steal(text);
}

}  // namespace regmax::python
