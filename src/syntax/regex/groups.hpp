// What may follow an opening parenthesis.
#pragma once

#include <cstdint>

#include "syntax/expression.hpp"
#include "syntax/regex/reader.hpp"

namespace regmax::detail {

struct Opening {
  enum class Kind : std::uint8_t {
    group,
    lookaround,
    // These two have been read with their ')'.
    setting,  // (?i), which lasts to the end of the enclosing group
    failure,  // (*FAIL)
  };

  Kind kind = Kind::group;
  Lookaround lookaround = Lookaround::ahead;
};

enum class GroupPlace : std::uint8_t { at_start, later };

// At '('. It sets the reader's flags and counts its captures.
Opening read_opening(Reader& reader, GroupPlace place);

}  // namespace regmax::detail
