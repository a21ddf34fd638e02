// JFLAP's files, with the meaning that its simulator gives them.
#pragma once

#include <string_view>

#include "syntax/expression.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/written_automaton.hpp"

namespace regmax::detail {

// Whether a pattern is such a file. `<structure>.*</structure>` is not.
bool is_jflap(std::string_view source);

// Whether a pattern has part of such a file in it, as one does that was cut short or pasted into
// another text.
bool holds_jflap(std::string_view source);

// Reads a finite automaton or a regular expression, and refuses any other type by its name.
Expression parse_jflap(std::string_view source, ParseContext& context);

// `source` is a file of which `parse_jflap` makes a diagram.
WrittenAutomaton read_jflap_automaton(std::string_view source, ParseContext& context);

}  // namespace regmax::detail
