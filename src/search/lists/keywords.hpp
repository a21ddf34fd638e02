// Finds every occurrence of any number of keywords in one pass (Aho and Corasick, 1975).
//
// The automaton holds the keywords backwards and reads the text backwards, so its state at a place
// lists the keywords that *start* there, and hits come in the order of results. With "he", "hers"
// and "she", the text "shers" has "she" at 0, and "hers" and "he" at 1.
//
// A step waits for one load from a table that may have megabytes. So 16 stretches of the text
// are read in turn, and their loads overlap. It suits a dictionary. A few words are found several
// times sooner by the vector filters.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "base/cancel.hpp"
#include "search/lists/folding.hpp"

namespace regmax::detail {

// The keywords of an automaton that is yet to be built. Each has a number of the caller's choice.
class KeywordList {
 public:
  // Stretches of the text overlap by the longest keyword.
  static constexpr std::size_t kMaxLength = 96;

  // `keyword` is not empty.
  void add(std::span<const Folding::Symbol> keyword, std::uint32_t payload) {
    entries_.push_back({std::uint32_t(symbols_.size()), std::uint32_t(keyword.size()), payload});
    symbols_.insert(symbols_.end(), keyword.rbegin(), keyword.rend());
  }

 private:
  friend class Keywords;

  struct Entry {
    std::uint32_t first;
    std::uint32_t length;
    std::uint32_t payload;
  };

  std::vector<Folding::Symbol> symbols_;
  std::vector<Entry> entries_;
};

// It is immutable, so threads share it.
class Keywords {
 public:
  // The keywords that start at a place form a chain: longest first, and then in the order added.
  struct Hit {
    std::uint32_t payload;
    std::uint32_t next;  // 0 after the last
  };

  // The shallowest states get a row of transitions each, in up to `table_size` bytes.
  Keywords(const KeywordList& list, const Folding& folding, std::size_t table_size);

  [[nodiscard]] std::size_t states() const { return states_; }
  [[nodiscard]] const Hit& hit(std::uint32_t index) const { return hits_[index]; }

  // Calls `visit(place, first_hit)` in order, for each place where a keyword starts. Some time
  // before that it calls `expect(payload)` for the first hit, so that the caller can prefetch.
  template <typename Letter, typename Expect, typename Visit>
  void find(std::span<const Letter> text, Expect expect, Visit visit) const {
    constexpr std::size_t kGroup = 16;
    std::array<State, kTile + kGroup> states;
    std::array<std::uint16_t, kTile + kGroup> places;
    for (std::size_t start = 0; start < text.size(); start += kTile) {
      const std::size_t size = std::min(kTile, text.size() - start);
      poll_cancel_after(size);
      read_tile(text.subspan(start), size, states.data());
      std::fill_n(&states[size], kGroup, 0);
      std::size_t count = 0;
      for (std::size_t group = 0; group < size; group += kGroup) {
        State any = 0;
        for (std::size_t i = 0; i < kGroup; ++i) any |= states[group + i];
        if (!has_hits(any)) continue;
        for (std::size_t i = group; i < group + kGroup; ++i) {
          places[count] = static_cast<std::uint16_t>(i);
          count += has_hits(states[i]) ? 1 : 0;
        }
      }
      // In loops of their own, these loads do not wait for one another.
      std::array<std::uint32_t, kTile + kGroup>& first_hits = states;
      for (std::size_t i = 0; i < count; ++i) first_hits[i] = first_hit(states[places[i]]);
      for (std::size_t i = 0; i < count; ++i) expect(hits_[first_hits[i]].payload);
      for (std::size_t i = 0; i < count; ++i) visit(start + places[i], first_hits[i]);
    }
  }

 private:
  // Below `table_.size()`, where the state's row starts. From there on, two numbers for each node
  // of `deep_`. Either way it is odd if keywords start there.
  using State = std::uint32_t;

  // A node of the trie. The children of one node are consecutive, and sorted by symbol.
  struct Node {
    Folding::Symbol symbol = 0;
    std::uint32_t first_child = 0;
    State fallback = 0;  // the longest proper suffix that is a node too
    std::uint32_t first_hit = 0;
  };

  class Builder;

  static constexpr std::size_t kLanes = 16;
  static constexpr std::size_t kTile = kLanes * 500;

  static bool has_hits(State state) { return (state & 1) != 0; }
  [[nodiscard]] std::size_t deep_index(State state) const { return (state - table_.size()) / 2; }
  [[nodiscard]] std::uint32_t first_hit(State state) const {
    return state < table_.size() ? table_[state + symbols_] : deep_[deep_index(state)].first_hit;
  }
  [[nodiscard]] State deep_state(std::size_t index) const {
    return static_cast<State>(table_.size() + 2 * index + (deep_[index].first_hit != 0 ? 1 : 0));
  }
  [[nodiscard]] State step(State state, Folding::Symbol symbol) const;

  // Gives the state at each of the first `size` places of `text`.
  template <typename Letter>
  void read_tile(std::span<const Letter> text, std::size_t size, State* states) const;
  template <std::size_t Lanes, bool kIsAllInTable, typename Letter>
  void read_lanes(std::span<const Letter> text, std::size_t lane_size, State* states) const;

  std::vector<Folding::Symbol> symbol_of_;  // by character; the last stands for all beyond it
  Folding::Symbol symbols_;
  std::size_t longest_ = 0;
  std::size_t states_ = 0;
  std::vector<State> table_;  // A row has the next state for each symbol, and then the first hit.
  std::vector<Node> deep_;    // the nodes without a row, and one more that ends their children
  std::vector<Hit> hits_{Hit{}};
};

}  // namespace regmax::detail
