#include "arguments.hpp"

#include "errors.hpp"

namespace regmax::python {

std::uint64_t Argument::number() const {
  const nb::object integer = nb::steal(PyNumber_Index(value_.ptr()));
  if (!integer.is_valid()) {
    if (PyErr_ExceptionMatches(PyExc_TypeError) == 0) nb::raise_python_error();
    PyErr_Clear();
    raise_wrong_type(name_, "an int", value_);
  }
  const std::uint64_t number = PyLong_AsUnsignedLongLong(integer.ptr());
  if (PyErr_Occurred() == nullptr) return number;
  PyErr_Clear();
  throw Error(ErrorKind::argument, std::string(name_) + " must be from 0 to 2**64 - 1");
}

std::string Argument::string() const {
  if (!PyUnicode_Check(value_.ptr())) raise_wrong_type(name_, "a str", value_);
  Py_ssize_t size = 0;
  if (const char* bytes = PyUnicode_AsUTF8AndSize(value_.ptr(), &size))
    return {bytes, bytes + size};
  if (PyErr_ExceptionMatches(PyExc_UnicodeEncodeError) == 0) nb::raise_python_error();
  PyErr_Clear();
  throw Error(ErrorKind::argument,
              std::string(name_) + " holds a lone surrogate, which is not a character");
}

char32_t Argument::character() const {
  if (string().empty() || PyUnicode_GetLength(value_.ptr()) > 1) refuse("one character");
  return PyUnicode_ReadChar(value_.ptr(), 0);
}

bool Argument::flag() const {
  const int truth = PyObject_IsTrue(value_.ptr());
  if (truth < 0) nb::raise_python_error();
  return truth != 0;
}

std::optional<std::uint64_t> Argument::optional_number() const {
  return value_.is_none() ? std::nullopt : std::optional(number());
}

std::optional<std::string> Argument::optional_string() const {
  return value_.is_none() ? std::nullopt : std::optional(string());
}

std::string Argument::one_of(const std::vector<std::string_view>& names) {
  std::string list;
  for (const std::string_view name : names) {
    list.append(list.empty() ? "one of '" : ", '").append(name).append("'");
  }
  return list;
}

void Argument::refuse(const std::string& expected) const {
  throw Error(ErrorKind::argument,
              std::string(name_) + " must be " + expected + ", not " + nb::repr(value_).c_str());
}

Argument Keywords::operator[](const char* name) const {
  PyObject* value = PyDict_GetItemString(values_.ptr(), name);
  return {name, value != nullptr ? value : Py_None};
}

PatternOptions pattern_options(const Keywords& keywords) {
  return {
      .syntax = keywords["syntax"].choice<Syntax>().value_or(Syntax::python),
      .ignore_case = keywords["ignore_case"].flag(),
      .max_states = keywords["max_states"].optional_number().value_or(PatternOptions{}.max_states),
      .max_memory = keywords["max_memory"].optional_number().value_or(kDefaultMaxMemory),
      .dna = keywords["dna"].flag(),
      .boolean = keywords["boolean"].flag(),
      .unicode = keywords["unicode"].flag(),
      .alphabet = keywords["alphabet"].optional_string(),
      .unanchored = keywords["unanchored"].flag()};
}

SearchOptions search_options(const Keywords& keywords) {
  return {.at = keywords["at"].choice<At>().value_or(At::any),
          .of = keywords["of"].choice<Of>().value_or(Of::word),
          .min_length = keywords["min_length"].optional_number(),
          .mismatches = keywords["mismatches"].optional_number().value_or(0),
          .strand = keywords["strand"].choice<Strand>(),
          .separately = keywords["separately"].flag(),
          .penalty = keywords["penalty"].optional_number(),
          .min_score = keywords["min_score"].optional_number()};
}

}  // namespace regmax::python
