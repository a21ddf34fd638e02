#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <span>
#include <vector>

#include "base/cancel.hpp"

namespace regmax::detail {

inline constexpr std::uint32_t kUnreachable = std::numeric_limits<std::uint32_t>::max();

// The fewest characters from a source to each of `size` nodes.
// `for_each_edge(node, visit)` calls `visit(target, reads)`.
template <typename ForEachEdge>
std::vector<std::uint32_t> distances_from(std::span<const std::uint32_t> sources, std::size_t size,
                                          ForEachEdge for_each_edge) {
  std::vector<std::uint32_t> distances(size, kUnreachable);
  for (const std::uint32_t source : sources) distances[source] = 0;
  std::deque<std::uint32_t> queue(sources.begin(), sources.end());
  while (!queue.empty()) {
    const std::uint32_t node = queue.front();
    queue.pop_front();
    poll_cancel_after(4);
    for_each_edge(node, [&](std::uint32_t target, bool reads) {
      const std::uint32_t distance = distances[node] + (reads ? 1 : 0);
      if (distance >= distances[target]) return;
      distances[target] = distance;
      reads ? queue.push_back(target) : queue.push_front(target);
    });
  }
  return distances;
}

}  // namespace regmax::detail
