// The members of the classes that have names, in each dialect.
#pragma once

#include <optional>
#include <string_view>

#include "syntax/char_set.hpp"
#include "syntax/regex/dialect.hpp"

namespace regmax::detail {

// `\d`, `\s`, `\w`, `\h` or `\v`, by its letter.
CharSet escape_class(char letter, ClassStyle style);

// `[:name:]`.
std::optional<CharSet> posix_class(std::string_view name, ClassStyle style);

// `\p{name}`.
std::optional<CharSet> property_class(std::string_view name, PropertyStyle style);

// `set`, with the other cases of its members.
CharSet folded(const CharSet& set, CaseFolding folding);

CharSet set_of_characters(std::u32string_view characters);

}  // namespace regmax::detail
