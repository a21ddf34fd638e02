#include "automaton/lengths.hpp"

#include <algorithm>
#include <deque>

namespace regmax::detail {

std::vector<std::uint32_t> depths(const Nfa& nfa) {
  std::vector<std::uint32_t> depth(nfa.size(), std::numeric_limits<std::uint32_t>::max());
  std::deque<StateId> queue;
  const auto reach = [&](StateId id, std::uint32_t new_depth, bool by_reading) {
    if (id == kNoState || depth[id] <= new_depth) return;
    depth[id] = new_depth;
    by_reading ? queue.push_back(id) : queue.push_front(id);
  };
  for (const StateId start : nfa.starts) reach(start, 0, false);
  while (!queue.empty()) {
    const StateId id = queue.front();
    queue.pop_front();
    poll_cancel_after(1);
    const bool reads = nfa.states[id].reads();
    nfa.states[id].for_each_successor(
        [&](StateId target) { reach(target, depth[id] + (reads ? 1 : 0), reads); });
  }
  return depth;
}

std::uint64_t shortest_match(const Nfa& nfa) {
  const std::vector<std::uint32_t> depth = depths(nfa);
  std::uint64_t shortest = kUnboundedLength;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].accepts()) shortest = std::min<std::uint64_t>(shortest, depth[id]);
  }
  return shortest;
}

// The longest path, in topological order.
std::uint64_t longest_match_bound(const Nfa& nfa) {
  std::vector<std::uint32_t> edges_in(nfa.size());
  for (const State& state : nfa.states) {
    state.for_each_successor([&](StateId target) { ++edges_in[target]; });
  }
  std::vector<StateId> order;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (edges_in[id] == 0) order.push_back(id);
  }
  std::vector<std::uint32_t> lengths(nfa.size());
  std::uint32_t longest = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const State& state = nfa.states[order[i]];
    const std::uint32_t length = lengths[order[i]] + (state.reads() ? 1 : 0);
    poll_cancel_after(1);
    longest = std::max(longest, length);
    state.for_each_successor([&](StateId target) {
      lengths[target] = std::max(lengths[target], length);
      if (--edges_in[target] == 0) order.push_back(target);
    });
  }
  return order.size() == nfa.size() ? longest : kUnboundedLength;
}

}  // namespace regmax::detail
