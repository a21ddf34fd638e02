#pragma once

#include "syntax/regex/reader.hpp"

namespace regmax::detail {

// Moves past what means nothing outside a class: comments, and white space under (?x).
void skip_trivia(Reader& reader);

}  // namespace regmax::detail
