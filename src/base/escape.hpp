#pragma once

#include "regmax/text.hpp"

namespace regmax {

constexpr bool needs_no_escape(char byte) { return byte >= ' ' && byte <= '~' && byte != '\\'; }

}  // namespace regmax
