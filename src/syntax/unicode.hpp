// What the parsers need of the Unicode character database, all of it from ICU.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "syntax/char_set.hpp"

namespace regmax::detail {

// `set`, and every character with the same simple case folding as one of its members.
CharSet case_closure(const CharSet& set);

// The class that RE2 calls `\p{name}`: `Any`, a general category or a script.
std::optional<CharSet> unicode_class(std::string_view name);

bool is_letter(char32_t value);
bool is_white_space(char32_t value);
bool is_group_name_character(char32_t value);

// A character as a message names it. Beyond printable ASCII it has its code, since a Cyrillic а
// looks like the Latin one; a control character has only that, since a NUL would end the message.
std::string describe_character(char32_t value);

}  // namespace regmax::detail
