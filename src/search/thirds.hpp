#pragma once

#include <cstddef>

#include "base/find_last.hpp"
#include "search/finder.hpp"

namespace regmax::detail {

// A part's text up to its first separator, its whole records after that, and what is left.
struct Thirds {
  explicit Thirds(const Part& part) : head(part) {
    if (part.separators == 0) return;
    const std::size_t first = part.text.find('\n') + 1;
    const std::size_t last = find_last(part.text, '\n') + 1;
    head = {part.text.substr(0, first), part.offset};
    middle = {part.text.substr(first, last - first), head.end()};
    tail = {part.text.substr(last), middle.end()};
  }

  Part head;
  Part middle;
  Part tail;
};

}  // namespace regmax::detail
