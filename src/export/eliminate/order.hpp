#pragma once

#include <cstdint>
#include <optional>

#include "export/eliminate/network.hpp"

namespace regmax::detail {

// What eliminating every state gave.
struct Elimination {
  TermId term;                   // with counts, if the notation has them
  std::uint64_t size;            // of that
  std::uint64_t uncounted_size;  // as the labels had it

  // An attempt whose labels grow by more than this is very unlikely to end up shorter.
  [[nodiscard]] std::uint64_t rival_growth() const { return 3 * uncounted_size + 64; }
};

// Eliminates the states in the best order that a short search finds; the same on every run. None
// if the labels grow by more than `max_growth`. The search takes about `search_steps`.
std::optional<Elimination> eliminate_in_good_order(Terms& terms, const LabelledGraph& graph,
                                                   std::uint64_t max_growth,
                                                   std::uint64_t search_steps);

}  // namespace regmax::detail
