#include "errors.hpp"

#include <exception>
#include <new>
#include <optional>

#include "offsets.hpp"

namespace regmax::python {
namespace {

const char* name_of(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::syntax: return "syntax";
    case ErrorKind::unsupported: return "unsupported";
    case ErrorKind::argument: return "argument";
    case ErrorKind::input: return "input";
    case ErrorKind::encoding: return "encoding";
    case ErrorKind::limit: return "limit";
    case ErrorKind::state_limit: return "state_limit";
    case ErrorKind::memory_limit: return "memory_limit";
    case ErrorKind::cancelled: break;
  }
  return "cancelled";
}

const char* name_of(Warning::Kind kind) {
  switch (kind) {
    case Warning::Kind::invalid_bytes: return "invalid_bytes";
    case Warning::Kind::looks_like_fasta: return "looks_like_fasta";
    case Warning::Kind::looks_like_fastq: return "looks_like_fastq";
    case Warning::Kind::maybe_truncated: return "maybe_truncated";
    case Warning::Kind::needs_line_feed: return "needs_line_feed";
    case Warning::Kind::letter_case: return "letter_case";
    case Warning::Kind::other_format: return "other_format";
    case Warning::Kind::stray_characters: return "stray_characters";
    case Warning::Kind::looks_like_protein: return "looks_like_protein";
    case Warning::Kind::other_meaning: return "other_meaning";
    case Warning::Kind::ascii_only: return "ascii_only";
    case Warning::Kind::normal_form: return "normal_form";
    case Warning::Kind::iupac_codes: return "iupac_codes";
    case Warning::Kind::needs_context: break;
  }
  return "needs_context";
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
  return from_errors_module("library_error")(to_str(error.what()), name_of(error.kind()), span,
                                             span.is_none() ? span : to_str(error.source()));
}

void warn(std::span<const Warning> warnings, std::string_view source) {
  for (const Warning& warning : warnings) {
    from_errors_module("library_warning")(to_str(warning.message), name_of(warning.kind),
                                          to_str(warning.remedy), span_in(source, warning.span),
                                          to_str(source));
  }
}

nb::object to_str(std::string_view utf8) {
  PyObject* text = PyUnicode_DecodeUTF8(utf8.data(), std::ssize(utf8), "surrogateescape");
  if (text == nullptr) nb::raise_python_error();
  return nb::steal(text);
}

}  // namespace regmax::python
