#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <memory_resource>
#include <span>
#include <vector>

#include "language/key_map.hpp"
#include "language/listing/word_dfa.hpp"

namespace regmax::detail {

// What listing needs to know of a WordDfa: each state's edges by code point, and where no word
// goes on. It is only a cache, which a long list throws away now and then, with its budget.
class SpellingTable {
 public:
  struct Range {
    char32_t first;
    char32_t last;
    WordDfa::Id to;
  };

  // `operands` must outlive this.
  SpellingTable(const OperandFacts& operands, std::uint64_t max_memory)
      : allowance_(Allowance::last_resort(max_memory)),
        dfa_(operands, allowance_.budget()),
        ranges_(&allowance_.budget()),
        barren_(allowance_.budget()) {}

  [[nodiscard]] const Allowance& allowance() const { return allowance_; }
  [[nodiscard]] const Lengths& lengths() const { return dfa_.lengths_after(WordDfa::kStart); }

  // Valid as long as this is.
  std::span<const Range> ranges(WordDfa::Id state) {
    if (state >= ranges_.size()) ranges_.resize(state + 1);
    std::pmr::vector<Range>& ranges = ranges_[state];
    if (!ranges.empty()) return ranges;
    for (const auto [set, to] : dfa_.edges(state)) {
      for (const auto [first, last] : dfa_.sets()[set].ranges())
        ranges.push_back({first, last, to});
    }
    allowance_.budget().work(8 * ranges.size());
    std::ranges::sort(ranges, {}, &Range::first);
    return ranges;
  }

  // Whether `state` may accept a word of just this length. Exact for the empty word.
  bool is_promising(WordDfa::Id state, std::uint32_t length) {
    allowance_.budget().work(4);
    if (length == 0) return dfa_.accepts(state);
    const Lengths& lengths = dfa_.lengths_after(state);
    return lengths.min <= length && length <= lengths.max && !barren_(state, length);
  }

  // Notes that it accepts none.
  void set_barren(WordDfa::Id state, std::uint32_t length) { barren_(state, length) = true; }

 private:
  Allowance allowance_;
  WordDfa dfa_;
  std::pmr::deque<std::pmr::vector<Range>> ranges_;  // by state
  KeyMap<bool> barren_;
};

}  // namespace regmax::detail
