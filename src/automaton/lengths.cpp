#include "automaton/lengths.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <queue>
#include <utility>

#include "automaton/counters/counted_nfa.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {
namespace {

// The states in each counter's body. Paths are charged for a whole body as they enter it.
class Bodies {
 public:
  explicit Bodies(const Nfa& nfa) : states_(nfa.counters.size()) {
    if (!nfa.counters.empty()) counters_ = counters_by_state(nfa);
    for (StateId id = 0; id < counters_.size(); ++id) {
      if (holds(id)) states_[counters_[id]].push_back(id);
    }
  }

  [[nodiscard]] bool holds(StateId id) const {
    return !counters_.empty() && counters_[id] != kNoCounter;
  }
  [[nodiscard]] StateId node_of(StateId id) const {
    return holds(id) ? states_[counters_[id]].front() : id;
  }
  template <typename Visit>
  void for_each_state(StateId node, Visit visit) const {
    if (!holds(node)) return visit(node);
    for (const StateId id : states_[counters_[node]]) visit(id);
  }

 private:
  std::vector<CounterId> counters_;           // by state
  std::vector<std::vector<StateId>> states_;  // by counter
};

std::uint64_t most_read_by(const RepeatCounter& counter) {
  if (counter.max == RepeatCounter::kNoMax) return kUnboundedLength;
  return saturating_multiply(counter.longest_body, counter.max);
}

// By Dijkstra's algorithm.
std::uint64_t shortest_counted_match(const Nfa& nfa) {
  const Bodies bodies(nfa);
  using Path = std::pair<std::uint64_t, StateId>;
  std::priority_queue<Path, std::vector<Path>, std::greater<>> paths;
  for (const StateId start : nfa.starts) {
    if (start != kNoState) paths.emplace(0, start);
  }
  std::vector<bool> is_done(nfa.size());
  while (!paths.empty()) {
    Path path = paths.top();
    paths.pop();
    poll_cancel_after(1);
    const State& state = nfa.states[path.second];
    if (state.accepts()) return path.first;
    if (is_done[path.second]) continue;
    is_done[path.second] = true;
    if (state.reads() && !bodies.holds(path.second)) ++path.first;
    if (state.mark() == Mark::enter) {
      const RepeatCounter& counter = nfa.counters[state.counter()];
      path.first += counter.shortest_body * counter.min;
    }
    state.for_each_successor([&](StateId next) { paths.emplace(path.first, next); });
  }
  return kUnboundedLength;
}

}  // namespace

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
  if (!nfa.counters.empty()) return shortest_counted_match(nfa);
  const std::vector<std::uint32_t> depth = depths(nfa);
  std::uint64_t shortest = kUnboundedLength;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].accepts()) shortest = std::min<std::uint64_t>(shortest, depth[id]);
  }
  return shortest;
}

// In topological order, with each counter's body as one node, which its first state stands for.
std::vector<std::uint64_t> longest_paths(const Nfa& nfa) {
  const Bodies bodies(nfa);
  const auto for_each_edge = [&](StateId id, auto visit) {
    if (bodies.holds(id) && nfa.states[id].mark() != Mark::leave) return;
    nfa.states[id].for_each_successor([&](StateId target) { visit(bodies.node_of(target)); });
  };
  std::vector<std::uint32_t> edges_in(nfa.size());
  for (StateId id = 0; id < nfa.size(); ++id)
    for_each_edge(id, [&](StateId node) { ++edges_in[node]; });
  std::vector<StateId> order;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (edges_in[id] == 0 && bodies.node_of(id) == id) order.push_back(id);
  }
  std::vector<std::uint64_t> lengths(nfa.size());
  for (std::size_t done = 0; done < order.size();) {
    const StateId from = order[done++];
    poll_cancel_after(1);
    const State& state = nfa.states[from];
    std::uint64_t added = state.reads() && !bodies.holds(from) ? 1 : 0;
    if (state.mark() == Mark::enter) added = most_read_by(nfa.counters[state.counter()]);
    bodies.for_each_state(from, [&](StateId id) {
      for_each_edge(id, [&](StateId node) {
        lengths[node] = std::max(lengths[node], saturating_add(lengths[from], added));
        if (--edges_in[node] == 0) order.push_back(node);
      });
    });
  }
  for (StateId id = 0; id < nfa.size(); ++id) {
    const StateId node = bodies.node_of(id);
    lengths[id] = edges_in[node] == 0 ? lengths[node] : kUnboundedLength;
  }
  return lengths;
}

std::uint64_t longest_match_bound(const Nfa& nfa) {
  return nfa.size() == 0 ? 0 : std::ranges::max(longest_paths(nfa));
}

}  // namespace regmax::detail
