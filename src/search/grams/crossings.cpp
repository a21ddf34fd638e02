#include "search/grams/crossings.hpp"

#include <queue>
#include <utility>

#include "automaton/lengths.hpp"
#include "automaton/predecessors.hpp"
#include "base/utf8.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint32_t kDepthsAtEachEnd = 32;
constexpr std::uint32_t kMiddleDepths = 16;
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

}  // namespace

Bounds Reach::from(std::string_view text, std::size_t offset) const {
  // Up to here, counting the characters costs more than the bytes that it might save.
  constexpr std::size_t kShortReach = 32;
  if (max_before >= offset) return {0, offset + min_after};
  const std::size_t most_bytes =
      max_before > offset / utf8::kMaxSize ? offset : max_before * utf8::kMaxSize;
  const bool is_ascii =
      max_before > kShortReach &&
      simd::kernels().census(text.substr(offset - max_before, max_before)).is_ascii();
  return {offset - (is_ascii ? max_before : most_bytes), offset + min_after};
}

Crossings::Crossings(const Nfa& nfa)
    : nfa_(&nfa),
      depths_(depths(nfa)),
      floors_(floors(nfa, depths_)),
      longest_paths_(longest_paths(nfa)),
      closure_(nfa) {}

std::vector<std::uint32_t> Crossings::candidate_depths() const {
  const Nfa& nfa = *nfa_;
  std::uint32_t end = kUnset;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].accepts()) end = std::min(end, depths_[id]);
  }
  if (end == kUnset) return {};
  // By depth, a checksum of the sets that are read there.
  std::vector<std::uint32_t> sets(end);
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].reads() && depths_[id] < end)
      sets[depths_[id]] += nfa.states[id].argument + 1;
  }
  std::vector<std::uint32_t> candidates;
  for (std::uint32_t depth = 0; depth < end; ++depth) {
    if (depth < kDepthsAtEachEnd || end - depth <= kDepthsAtEachEnd ||
        (sets[depth] != sets[depth - 1] && candidates.size() < kDepthsAtEachEnd + kMiddleDepths))
      candidates.push_back(depth);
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

std::size_t Crossings::max_before(std::span<const StateId> states) const {
  std::uint64_t most = 0;
  for (const StateId id : states) most = std::max(most, longest_paths_[id]);
  return static_cast<std::size_t>(std::min<std::uint64_t>(most, Reach::kUnbounded));
}

}  // namespace regmax::detail
