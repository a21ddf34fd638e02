#pragma once

#include <optional>
#include <string_view>

#include "regmax/language.hpp"

namespace regmax::detail {

// A long run elsewhere in the word can hide the first few loops of a pump, as in `aaaaba*`. This
// moves them into the prefix, unless that makes the pump too long. The loop is a power of `unit`.
std::optional<Pump> growing_from_the_start(Pump pump, std::string_view unit);

}  // namespace regmax::detail
