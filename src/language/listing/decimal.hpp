#pragma once

#include <string>

#include "language/listing/natural.hpp"

namespace regmax::detail {

// Boost's own conversion takes quadratic time, and cannot be cancelled.
std::string to_decimal(const Natural& number);

}  // namespace regmax::detail
