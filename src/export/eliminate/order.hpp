#pragma once

#include <cstdint>
#include <optional>

#include "export/eliminate/network.hpp"

namespace regmax::detail {

// What eliminating every state gave.
struct Elimination {
  TermId term;               // as it is to be written
  std::uint64_t size;        // of that
  std::uint64_t label_size;  // of the last label, which has no counts

  // An attempt whose labels grow by more than this is very unlikely to end up shorter.
  [[nodiscard]] std::uint64_t rival_growth() const { return 3 * label_size + 64; }
};

// Eliminates the states in the best order that a short search finds; the same on every run. None
// if the labels grow by more than `max_growth`. The search takes about `search_steps`.
std::optional<Elimination> eliminate_in_good_order(Terms& terms, const LabelledGraph& graph,
                                                   std::uint64_t max_growth,
                                                   std::uint64_t search_steps);

}  // namespace regmax::detail
