#pragma once

#include <optional>
#include <string_view>

#include "regmax/warning.hpp"

namespace regmax::detail {

// An alphabet is its characters and nothing else. This warns of one that is written as a range,
// "a-z", or as a set, "0,1" or "{a, b}".
std::optional<Warning> alphabet_warning(std::string_view alphabet);

}  // namespace regmax::detail
