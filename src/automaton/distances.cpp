#include "automaton/distances.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "automaton/predecessors.hpp"

namespace regmax::detail {
namespace {

// Breadth first, from the targets in `queue`.
void find_least(const Nfa& nfa, const Predecessors& predecessors, std::deque<StateId> queue,
                std::vector<Distance>& distances) {
  for (const StateId target : queue) distances[target].least = 0;
  while (!queue.empty()) {
    const StateId id = queue.front();
    queue.pop_front();
    poll_cancel_after(1);
    for (const StateId source : predecessors.of(id)) {
      const bool reads = nfa.states[source].reads();
      const std::uint32_t least = distances[id].least + (reads ? 1 : 0);
      if (distances[source].least <= least) continue;
      distances[source].least = least;
      reads ? queue.push_back(source) : queue.push_front(source);
    }
  }
}

// In topological order, which never comes to a state that leads to a cycle.
void find_most(const Nfa& nfa, const Predecessors& predecessors, std::vector<Distance>& distances) {
  std::vector<std::uint8_t> unfinished(nfa.size());  // successors that have a path
  std::vector<StateId> finished;
  for (StateId id = 0; id < nfa.size(); ++id) {
    poll_cancel_after(1);
    nfa.states[id].for_each_successor([&](StateId next) {
      if (distances[next].has_path()) ++unfinished[id];
    });
    if (distances[id].has_path() && unfinished[id] == 0) finished.push_back(id);
  }
  while (!finished.empty()) {
    const StateId id = finished.back();
    finished.pop_back();
    poll_cancel_after(1);
    for (const StateId source : predecessors.of(id)) {
      const std::uint32_t most = distances[id].most + (nfa.states[source].reads() ? 1 : 0);
      distances[source].most = std::max(distances[source].most, most);
      if (--unfinished[source] == 0) finished.push_back(source);
    }
  }
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (unfinished[id] > 0) distances[id].most = Distance::kInfinite;
  }
}

}  // namespace

std::vector<Distance> distances_to(const Nfa& nfa,
                                   const std::function<bool(const State&)>& is_target) {
  std::vector<Distance> distances(nfa.size());
  std::deque<StateId> targets;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (is_target(nfa.states[id])) targets.push_back(id);
  }
  if (targets.empty()) return distances;
  const Predecessors predecessors(nfa);
  find_least(nfa, predecessors, std::move(targets), distances);
  find_most(nfa, predecessors, distances);
  return distances;
}

}  // namespace regmax::detail
