#include "search/lists/keywords.hpp"

#include <utility>

namespace regmax::detail {

// Builds the trie level by level. A node is a range of the keywords, which are sorted by one more
// symbol at each level.
class Keywords::Builder {
 public:
  Builder(const KeywordList& list, Keywords& keywords) : list_(list), keywords_(keywords) {
    order_.resize(list.entries_.size());
    for (std::size_t i = 0; i < order_.size(); ++i) order_[i] = i;
    std::vector<Range> level{{0, static_cast<std::uint32_t>(order_.size())}};
    nodes_.emplace_back();
    for (std::size_t depth = 0, node = 0; !level.empty(); ++depth) {
      for (const Range range : std::exchange(level, {})) {
        nodes_[node++].first_child = static_cast<std::uint32_t>(nodes_.size());
        add_children(range, depth, level);
      }
      keywords.longest_ = depth;
    }
    keywords.states_ = nodes_.size();
    nodes_.push_back({.first_child = static_cast<std::uint32_t>(nodes_.size())});
  }

  // Gives each node its fallback and the hits of that, and the first `rows` their transitions.
  void link(std::size_t rows, std::size_t row_size) && {
    rows_ = rows;
    row_size_ = row_size;
    keywords_.table_.resize(rows * row_size);
    keywords_.deep_.assign(nodes_.begin() + std::ptrdiff_t(rows), nodes_.end());
    for (Node& deep : keywords_.deep_) deep.first_child -= static_cast<std::uint32_t>(rows);
    for (std::size_t parent = 0; parent < keywords_.states_; ++parent) {
      poll_cancel_after(1);
      const std::uint32_t end = nodes_[parent + 1].first_child;
      for (std::uint32_t child = nodes_[parent].first_child; child < end; ++child) {
        link_child(parent, child);
      }
      if (parent < rows) fill_row(parent);
    }
  }

 private:
  struct Range {
    std::uint32_t first;
    std::uint32_t last;
  };

  [[nodiscard]] const KeywordList::Entry& entry_at(std::size_t place) const {
    return list_.entries_[static_cast<std::uint32_t>(order_[place])];
  }

  // The keywords of `range` agree up to `depth`, and are all longer.
  void add_children(Range range, std::size_t depth, std::vector<Range>& next_level) {
    poll_cancel_after(range.last - range.first);
    for (std::size_t place = range.first; place < range.last; ++place) {
      const KeywordList::Entry& entry = entry_at(place);
      const std::uint64_t symbol = list_.symbols_[entry.first + depth];
      const std::uint64_t goes_on = entry.length > depth + 1 ? 1 : 0;
      order_[place] = symbol << 33 | goes_on << 32 | static_cast<std::uint32_t>(order_[place]);
    }
    std::sort(order_.begin() + range.first, order_.begin() + range.last);
    std::vector<Hit>& hits = keywords_.hits_;
    for (std::uint32_t place = range.first; place < range.last;) {
      const std::uint64_t symbol = order_[place] >> 33;
      Node& child = nodes_.emplace_back(Node{static_cast<Folding::Symbol>(symbol)});
      for (; place < range.last && order_[place] >> 32 == 2 * symbol; ++place) {
        (child.first_hit == 0 ? child.first_hit : hits.back().next) = std::uint32_t(hits.size());
        hits.push_back({entry_at(place).payload, 0});
      }
      const std::uint32_t first = place;
      while (place < range.last && order_[place] >> 33 == symbol) ++place;
      next_level.push_back({first, place});
    }
  }

  [[nodiscard]] State state_of(std::size_t node) const {
    if (node >= rows_) return keywords_.deep_state(node - rows_);
    return static_cast<State>(node * row_size_ + (nodes_[node].first_hit != 0 ? 1 : 0));
  }

  void link_child(std::size_t parent, std::size_t child) {
    Node& node = nodes_[child];
    node.fallback = parent == 0 ? 0 : keywords_.step(nodes_[parent].fallback, node.symbol);
    // The fallback's own row may be yet to come, so its hits are taken from its node.
    const std::size_t fallback = node.fallback < keywords_.table_.size()
                                     ? node.fallback / row_size_
                                     : rows_ + keywords_.deep_index(node.fallback);
    std::uint32_t* end_of_chain = &node.first_hit;
    while (*end_of_chain != 0) end_of_chain = &keywords_.hits_[*end_of_chain].next;
    *end_of_chain = nodes_[fallback].first_hit;
    if (child < rows_) return;
    keywords_.deep_[child - rows_].fallback = node.fallback;
    keywords_.deep_[child - rows_].first_hit = node.first_hit;
  }

  // A symbol without a child leads where it leads from the fallback.
  void fill_row(std::size_t node) {
    State* const row = &keywords_.table_[state_of(node)];
    if (node > 0) std::copy_n(&keywords_.table_[nodes_[node].fallback], keywords_.symbols_, row);
    row[keywords_.symbols_] = nodes_[node].first_hit;
    const std::uint32_t end = nodes_[node + 1].first_child;
    for (std::uint32_t child = nodes_[node].first_child; child < end; ++child) {
      row[nodes_[child].symbol] = state_of(child);
    }
  }

  const KeywordList& list_;
  Keywords& keywords_;
  std::vector<std::uint64_t> order_;  // indexes of keywords, below a key to sort them by
  std::vector<Node> nodes_;           // breadth first
  std::size_t rows_ = 0;
  std::size_t row_size_ = 0;
};

Keywords::Keywords(const KeywordList& list, const Folding& folding, std::size_t table_size)
    : symbol_of_(folding.table()), symbols_(folding.symbols()) {
  symbol_of_.push_back(Folding::kOther);
  Builder builder(list, *this);
  // A row is one longer for its first hit, and one more so that it can start at an odd place.
  const std::size_t row_size = (std::size_t{symbols_} + 3) / 2 * 2;
  std::move(builder).link(
      std::clamp<std::size_t>(table_size / sizeof(State) / row_size, 1, states_), row_size);
}

Keywords::State Keywords::step(State state, Folding::Symbol symbol) const {
  while (state >= table_.size()) {
    const Node* node = &deep_[deep_index(state)];
    const std::span children(&deep_[node->first_child], node[1].first_child - node->first_child);
    const auto child = std::ranges::lower_bound(children, symbol, {}, &Node::symbol);
    if (child != children.end() && child->symbol == symbol) return deep_state(&*child - &deep_[0]);
    state = node->fallback;
  }
  return table_[state + symbol];
}

template <std::size_t Lanes, bool kIsAllInTable, typename Letter>
void Keywords::read_lanes(std::span<const Letter> text, std::size_t lane_size,
                          State* states) const {
  const State* const table = table_.data();
  const Folding::Symbol* const symbol_of = symbol_of_.data();
  const std::size_t table_size = table_.size();
  const std::size_t last_character = symbol_of_.size() - 1;
  const auto next = [&](State state, Letter letter) {
    const std::size_t character =
        sizeof(Letter) == 1 ? letter : std::min<std::size_t>(letter, last_character);
    return kIsAllInTable || state < table_size ? table[std::size_t{state} + symbol_of[character]]
                                               : step(state, symbol_of[character]);
  };
  // Each lane first reads as much of what follows it as a keyword can reach.
  std::array<State, Lanes> now{};
  for (std::size_t i = lane_size + longest_; i-- > lane_size;) {
    for (std::size_t lane = 0; lane < Lanes; ++lane) {
      if (lane * lane_size + i < text.size())
        now[lane] = next(now[lane], text[lane * lane_size + i]);
    }
  }
  // With a constant size the lanes' addresses take no registers.
  const std::size_t stride = Lanes == kLanes ? kTile / kLanes : lane_size;
  const Letter* const letters = text.data();
  for (std::size_t i = stride; i-- > 0;) {
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < Lanes; ++lane) {
      states[lane * stride + i] = now[lane] = next(now[lane], letters[lane * stride + i]);
    }
  }
}

template <typename Letter>
void Keywords::read_tile(std::span<const Letter> text, std::size_t size, State* states) const {
  if (size == kTile) {
    const bool is_all_in_table = deep_.size() == 1;
    return is_all_in_table ? read_lanes<kLanes, true>(text, kTile / kLanes, states)
                           : read_lanes<kLanes, false>(text, kTile / kLanes, states);
  }
  constexpr std::size_t kFewLanes = 4;
  const std::size_t lane_size = size >= 2 * kFewLanes * longest_ ? size / kFewLanes : 0;
  const std::size_t shared = kFewLanes * lane_size;
  if (lane_size > 0) read_lanes<kFewLanes, false>(text, lane_size, states);
  read_lanes<1, false>(text.subspan(shared), size - shared, states + shared);
}

template void Keywords::read_tile(std::span<const std::uint8_t>, std::size_t, State*) const;
template void Keywords::read_tile(std::span<const char32_t>, std::size_t, State*) const;

}  // namespace regmax::detail
