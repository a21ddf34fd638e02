#pragma once

#include <string_view>

#include "syntax/parse_context.hpp"
#include "syntax/written_automaton.hpp"

namespace regmax::detail {

WrittenAutomaton read_doa(std::string_view source, ParseContext& context);

}  // namespace regmax::detail
