// The readers of each type of JFLAP file.
#pragma once

#include <string_view>

#include "syntax/expression.hpp"
#include "syntax/jflap/xml.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/written_automaton.hpp"

namespace regmax::detail {

// Type `fa`, of versions 4 to 7.
WrittenAutomaton read_jflap_fa(const XmlDocument& document, ParseContext& context);

// Type `fsa`, of version 8, which is in the element `structure`.
WrittenAutomaton read_jflap_fsa(const XmlDocument& document, XmlElement structure,
                                ParseContext& context);

// Type `re`.
Expression parse_jflap_re(const XmlDocument& document, ParseContext& context);

std::string_view without_xml_space(std::string_view text);

}  // namespace regmax::detail
