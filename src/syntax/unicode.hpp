// What the parsers need of the Unicode character database.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/char_set.hpp"
#include "syntax/unicode/tables.hpp"

namespace regmax::detail {

// `set`, and every character with the same simple case folding as one of its members.
CharSet case_closure(const CharSet& set);

// The class `\p{name}` of the regex syntax: a general category, a script or a binary property. As
// in RE2, `C` lacks the unassigned characters.
std::optional<CharSet> unicode_class(std::string_view name, NameMatch match = NameMatch::exact);

// The union of general categories and binary properties that are known to exist, as in "L Nd".
CharSet unicode_set(std::string_view names);

bool is_letter(char32_t value);
bool is_white_space(char32_t value);
bool is_group_name_character(char32_t value);

// The scripts whose letters get mistaken for Latin ones.
enum class Script : std::uint8_t { other, greek, cyrillic, mathematical };
Script script_of(char32_t value);

// A character as a message names it. Beyond printable ASCII it has its code, and its script if
// that is one of these; a control character has only its code, since a NUL would end the message.
std::string describe_character(char32_t value);

}  // namespace regmax::detail
