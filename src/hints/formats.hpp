// A file with a structure of its own, searched by lines, gives a plausible wrong answer: a repeat
// cut where a sequence is wrapped, or a hit in the qualities. These judge by the start of a text.
#pragma once

#include <optional>
#include <string_view>

#include "regmax/warning.hpp"

namespace regmax::detail {

// Names the format, if the text is in one. The message does not name the input.
std::optional<Warning> format_warning(std::string_view start, std::string_view compression);

}  // namespace regmax::detail
