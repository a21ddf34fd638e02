// Checks Python's arguments, so that a bad one raises a `regmax.Error` that names it.
#pragma once

#include <nanobind/nanobind.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "regmax/names.hpp"
#include "regmax/pattern.hpp"
#include "regmax/search.hpp"

namespace regmax::python {

namespace nb = nanobind;

// A value from the user, and the name to blame.
class Argument {
 public:
  Argument(const char* name, nb::handle value) : name_(name), value_(value) {}

  [[nodiscard]] std::uint64_t number() const;
  [[nodiscard]] std::string string() const;
  [[nodiscard]] char32_t character() const;
  [[nodiscard]] bool flag() const;

  // These are absent for None.
  [[nodiscard]] std::optional<std::uint64_t> optional_number() const;
  [[nodiscard]] std::optional<std::string> optional_string() const;

  template <typename Enum>
  [[nodiscard]] std::optional<Enum> choice() const {
    if (value_.is_none()) return std::nullopt;
    if (const std::optional<Enum> named = from_name<Enum>(string())) return named;
    refuse(one_of(names_of<Enum>()));
  }

 private:
  [[nodiscard]] static std::string one_of(const std::vector<std::string_view>& names);
  [[noreturn]] void refuse(const std::string& expected) const;

  const char* name_;
  nb::handle value_;
};

// Keyword arguments. One that is missing reads as None.
class Keywords {
 public:
  explicit Keywords(nb::dict values) : values_(std::move(values)) {}

  [[nodiscard]] Argument operator[](const char* name) const;

 private:
  nb::dict values_;
};

[[nodiscard]] PatternOptions pattern_options(const Keywords& keywords);
[[nodiscard]] SearchOptions search_options(const Keywords& keywords);

}  // namespace regmax::python
