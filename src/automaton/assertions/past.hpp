#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "automaton/assertions/neighbour.hpp"

namespace regmax::detail {

// What assertions can know of the text before a position.
struct Past {
  static constexpr std::uint32_t kForgotten = std::numeric_limits<std::uint32_t>::max();

  std::uint32_t lookbehinds = kForgotten;  // where no lookbehind is left to ask
  Neighbour neighbour = Neighbour::other;

  // A small number that only this past has.
  [[nodiscard]] std::size_t index() const {
    return (lookbehinds == kForgotten ? 0 : std::size_t{lookbehinds} + 1) * kNeighbours +
           static_cast<std::size_t>(neighbour);
  }

  friend auto operator<=>(const Past&, const Past&) = default;
};

}  // namespace regmax::detail
