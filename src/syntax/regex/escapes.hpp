// The escapes that stand for one given character.
#pragma once

#include <cstdint>

#include "syntax/regex/reader.hpp"

namespace regmax::detail {

enum class EscapePlace : std::uint8_t { in_pattern, in_class };

// At a backslash that starts no class or assertion. The value may be a surrogate.
char32_t read_character_escape(Reader& reader, EscapePlace place);

// At the end of the pattern, refuses the escapes that its groups have made backreferences.
void refuse_late_backreferences(const Captures& captures);

}  // namespace regmax::detail
