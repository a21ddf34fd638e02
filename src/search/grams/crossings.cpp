#include "search/grams/crossings.hpp"

#include <queue>
#include <utility>

#include "automaton/predecessors.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint32_t kDepthsAtEachEnd = 32;
constexpr std::uint32_t kUnset = std::numeric_limits<std::uint32_t>::max();

// The widest paths to an accepting state, where a state is as wide as it is deep.
std::vector<std::uint32_t> floors(const Nfa& nfa, std::span<const std::uint32_t> depths) {
  const Predecessors predecessors(nfa);
  std::vector<std::uint32_t> result(nfa.size(), kUnset);
  std::priority_queue<std::pair<std::uint32_t, StateId>> queue;
  const auto reach = [&](StateId id, std::uint32_t floor) {
    if (result[id] == kUnset) queue.emplace(result[id] = std::min(floor, depths[id]), id);
  };
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].accepts()) reach(id, depths[id]);
  }
  while (!queue.empty()) {
    const auto [floor, id] = queue.top();
    queue.pop();
    for (const StateId source : predecessors.of(id)) reach(source, floor);
  }
  return result;
}

std::uint32_t first_inexact_depth(const Nfa& nfa, std::span<const std::uint32_t> depths) {
  std::uint32_t first = kUnset;
  for (StateId id = 0; id < nfa.size(); ++id) {
    const std::uint32_t reached = depths[id] + (nfa.states[id].reads() ? 1 : 0);
    nfa.states[id].for_each_successor([&](StateId target) {
      if (depths[target] != reached) first = std::min(first, depths[target]);
    });
  }
  return first;
}

}  // namespace

Crossings::Crossings(const Nfa& nfa, const Program& program)
    : nfa_(&nfa),
      program_(&program),
      depths_(depths(nfa)),
      floors_(floors(nfa, depths_)),
      first_inexact_depth_(first_inexact_depth(nfa, depths_)),
      closure_(nfa) {}

std::vector<std::uint32_t> Crossings::candidate_depths() const {
  if (program_->min_length > program_->max_length) return {};
  const auto end = static_cast<std::uint32_t>(program_->min_length);
  std::vector<std::uint32_t> candidates;
  for (std::uint32_t depth = 0; depth < end; ++depth) {
    if (depth < kDepthsAtEachEnd || end - depth <= kDepthsAtEachEnd) candidates.push_back(depth);
  }
  return candidates;
}

std::vector<StateId> Crossings::at(std::uint32_t depth) const {
  const Nfa& nfa = *nfa_;
  std::vector<StateId> states;
  for (StateId id = 0; id < nfa.size(); ++id) {
    const State& state = nfa.states[id];
    if (depths_[id] == depth && state.reads() && floors_[state.next] > depth) states.push_back(id);
  }
  return states;
}

void Crossings::follow(std::span<const StateId> states, std::uint32_t depth,
                       std::vector<StateId>& next) {
  next.clear();
  closure_.reset();
  for (const StateId from : states) {
    closure_.follow(nfa_->states[from].next, [&](StateId id) {
      if (floors_[id] > depth) next.push_back(id);
    });
  }
}

std::size_t Crossings::max_bytes_before(std::uint32_t depth) const {
  if (depth < first_inexact_depth_) return depth * utf8::kMaxSize;
  if (program_->max_length == Program::kUnbounded) return Reach::kUnbounded;
  return static_cast<std::size_t>(program_->max_length) * utf8::kMaxSize;
}

}  // namespace regmax::detail
