#pragma once

#include <string>

#include "regmax/files.hpp"

namespace regmax::detail {

// What messages call an input.
inline std::string name_of(const Input& input) {
  if (input.kind == Input::Kind::file) return input.value;
  return input.kind == Input::Kind::text ? "the text" : "standard input";
}

}  // namespace regmax::detail
