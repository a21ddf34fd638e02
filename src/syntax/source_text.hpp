#pragma once

#include <cstddef>
#include <string>

#include "regmax/error.hpp"

namespace regmax::detail {

// A text in an automaton's file, with any escapes decoded, and where the source has it.
struct SourceText {
  std::string value;
  Span span;

  // The place of the bytes [start, end) of `value`. If it had escapes, that of the whole.
  [[nodiscard]] Span span_of(std::size_t start, std::size_t end) const {
    return value.size() == span.end - span.start ? Span{span.start + start, span.start + end}
                                                 : span;
  }
};

}  // namespace regmax::detail
