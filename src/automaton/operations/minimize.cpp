// Hopcroft's algorithm, on a DFA that may lack edges. Each block in turn splits the others by which
// of their states lead into it. A split gives a new number, and so a new turn, only to its smaller
// part, so a state takes part in O(log n) turns.

#include "automaton/operations/minimize.hpp"

#include <algorithm>
#include <numeric>
#include <span>

namespace regmax::detail {
namespace {

using BlockId = std::uint32_t;

// The states, ordered so that each block is a range with its marked states first.
class Partition {
 public:
  explicit Partition(StateId size)
      : states_(size), places_(size), block_of_(size), blocks_{{0, 0, size}} {
    std::iota(states_.begin(), states_.end(), 0);
    std::iota(places_.begin(), places_.end(), 0);
  }

  [[nodiscard]] BlockId size() const { return static_cast<BlockId>(blocks_.size()); }
  [[nodiscard]] BlockId block_of(StateId state) const { return block_of_[state]; }
  [[nodiscard]] std::span<const StateId> states(BlockId id) const {
    return std::span(states_).subspan(blocks_[id].begin, blocks_[id].end - blocks_[id].begin);
  }

  // At most once for a state between two splits.
  void mark(StateId state) {
    Block& block = blocks_[block_of_[state]];
    if (block.unmarked == block.begin) touched_.push_back(block_of_[state]);
    const StateId displaced = states_[block.unmarked++];
    std::swap(states_[places_[state]], states_[places_[displaced]]);
    std::swap(places_[state], places_[displaced]);
  }

  // Parts the marked states of every block from the rest.
  void split() {
    for (const BlockId id : touched_) {
      const auto [begin, middle, end] = blocks_[id];
      Block larger{begin, begin, middle};
      Block smaller{middle, middle, end};
      if (middle - begin < end - middle) std::swap(larger, smaller);
      blocks_[id] = larger;
      if (smaller.begin == smaller.end) continue;
      blocks_.push_back(smaller);
      for (const StateId state : states(size() - 1)) block_of_[state] = size() - 1;
    }
    touched_.clear();
  }

 private:
  struct Block {
    std::uint32_t begin;
    std::uint32_t unmarked;
    std::uint32_t end;
  };

  std::vector<StateId> states_;
  std::vector<std::uint32_t> places_;  // by state
  std::vector<BlockId> block_of_;
  std::vector<Block> blocks_;
  std::vector<BlockId> touched_;
};

// The edges of `dfa` are sorted by target.
Partition equivalent_states(const Graph& dfa) {
  Partition partition(dfa.size());
  for (StateId state = 0; state < dfa.size(); ++state) {
    if (dfa.accepting[state]) partition.mark(state);
  }
  partition.split();

  std::vector<Graph::Edge> incoming;
  for (BlockId block = 0; block < partition.size(); ++block) {
    poll_cancel_after(incoming.size() + 1);
    incoming.clear();
    for (const StateId state : partition.states(block)) {
      auto edge = std::ranges::lower_bound(dfa.edges, state, {}, &Graph::Edge::to);
      for (; edge != dfa.edges.end() && edge->to == state; ++edge) incoming.push_back(*edge);
    }
    std::ranges::sort(incoming, {}, &Graph::Edge::set);
    for (std::size_t i = 0; i < incoming.size(); ++i) {
      partition.mark(incoming[i].from);
      if (i + 1 == incoming.size() || incoming[i + 1].set != incoming[i].set) partition.split();
    }
  }
  return partition;
}

}  // namespace

Graph minimized(Graph dfa) {
  std::ranges::sort(dfa.edges, {}, &Graph::Edge::to);
  const Partition partition = equivalent_states(dfa);

  // A block is numbered by its first state, and takes that state's edges.
  Graph result{.sets = std::move(dfa.sets)};
  std::vector<StateId> ids(partition.size(), kNoState);
  std::vector<bool> is_first(dfa.size());
  for (StateId state = 0; state < dfa.size(); ++state) {
    StateId& id = ids[partition.block_of(state)];
    if (id != kNoState) continue;
    id = result.size();
    is_first[state] = true;
    result.accepting.push_back(dfa.accepting[state]);
  }
  for (const auto [from, to, set] : dfa.edges) {
    if (!is_first[from]) continue;
    result.edges.push_back({ids[partition.block_of(from)], ids[partition.block_of(to)], set});
  }
  return result;
}

}  // namespace regmax::detail
