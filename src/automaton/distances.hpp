#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

#include "automaton/nfa.hpp"

namespace regmax::detail {

// Bounds on the number of characters that some paths read. By default there is no path.
struct Distance {
  static constexpr std::uint32_t kInfinite = std::numeric_limits<std::uint32_t>::max();

  std::uint32_t least = kInfinite;
  std::uint32_t most = 0;

  static constexpr Distance any() { return {0, kInfinite}; }

  [[nodiscard]] bool has_path() const { return least != kInfinite; }
  [[nodiscard]] bool overlaps(Distance other) const {
    return least <= other.most && other.least <= most;
  }

  friend bool operator==(const Distance&, const Distance&) = default;
};

// For each state, of its paths to a target; they may pass other targets. Assertions count as
// holding, and a cycle on the way makes `most` infinite, even one that reads nothing.
std::vector<Distance> distances_to(const Nfa& nfa,
                                   const std::function<bool(const State&)>& is_target);

}  // namespace regmax::detail
