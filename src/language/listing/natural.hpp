// Numbers of any size. Boost's header is slow to compile, so only those who count include this.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <cstdint>
#include <vector>

#include "base/budget.hpp"
#include "language/listing/word_graph.hpp"

namespace regmax::detail {

using Natural = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

// Its size in units of 64 bits, and about the steps that it takes to add.
inline std::uint64_t size_of(const Natural& number) {
  return 1 + number.backend().size() * sizeof(boost::multiprecision::limb_type) / 8;
}

inline std::vector<std::uint32_t> sizes_of(const std::vector<CharSet>& sets) {
  std::vector<std::uint32_t> sizes(sets.size());
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const auto [first, last] : sets[i].ranges()) sizes[i] += last - first + 1;
  }
  return sizes;
}

// The number of words from each node. That of the start, and those that `is_kept` marks, are
// returned; the others are dropped once they have been used.
inline std::vector<Natural> words_from_nodes(const WordGraph& graph,
                                             const std::vector<bool>& is_kept, Budget& budget) {
  const std::vector<std::uint32_t> sizes = sizes_of(graph.sets);
  std::vector<std::uint32_t> uses(graph.nodes.size());
  for (const WordGraph::Node& node : graph.nodes) {
    for (const WordDfa::Edge edge : node.edges) ++uses[edge.to];
  }
  std::vector<Natural> counts(graph.nodes.size());
  std::uint64_t spare = 0;  // what was taken from the budget and has been dropped since
  for (WordGraph::Id id = 0; id < graph.nodes.size(); ++id) {
    Natural& count = counts[id] = graph.nodes[id].accepts ? 1 : 0;
    for (const auto [set, to] : graph.nodes[id].edges) {
      budget.work(8 + size_of(counts[to]) / 2);
      count += counts[to] * sizes[set];
      if (--uses[to] > 0 || is_kept[to]) continue;
      spare += size_of(counts[to]);
      Natural().swap(counts[to]);
    }
    const std::uint64_t reused = std::min(spare, size_of(count));
    spare -= reused;
    budget.take(16 * (size_of(count) - reused));
  }
  return counts;
}

}  // namespace regmax::detail
