#pragma once

#include <string>
#include <string_view>

#include "base/utf8.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

// The characters of what a run repeats. Throws if there are none, or they are not UTF-8.
inline std::u32string decode_unit(std::string_view unit) {
  if (unit.empty()) {
    throw Error(ErrorKind::argument, "the unit of a run is empty; give one or more characters");
  }
  std::u32string characters;
  for (std::size_t at = 0; at < unit.size();) {
    const auto [value, size] = utf8::decode(unit, at);
    if (value == utf8::kInvalid) {
      throw Error(ErrorKind::argument, "the unit of a run is not valid UTF-8");
    }
    characters += value;
    at += size;
  }
  return characters;
}

}  // namespace regmax::detail
