#include "search/symbols.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// Two-byte characters always get a table. The rest of the basic plane gets one, of 256 KiB, only
// if it has more than kFewRanges ranges to search.
constexpr std::size_t kTwoByteCharacters = 0x800;
constexpr std::size_t kBasicPlane = 0x10000;
constexpr std::size_t kFewRanges = 16;

bool tells_apart(const Nfa& nfa, Context context) {
  return nfa.start(context) != nfa.start(Context::other) ||
         std::ranges::any_of(nfa.states, [&](const State& state) {
           return state.accepts_before(context) != state.accepts_before(Context::other);
         });
}

Alphabet alphabet_of(const Nfa& nfa) {
  std::vector<CharSet> sets = nfa.sets;
  sets.emplace_back('\n');
  if (tells_apart(nfa, Context::word)) sets.push_back(CharSet::word());
  return Alphabet(sets);
}

}  // namespace

Symbols::Symbols(const Nfa& nfa, Separator separator) : alphabet_(alphabet_of(nfa)) {
  std::size_t high_ranges = 0;
  for (ClassId symbol = 0; symbol < alphabet_.size(); ++symbol) {
    high_ranges += std::ranges::count_if(alphabet_.members(symbol).ranges(), [](CharRange range) {
      return range.first >= kTwoByteCharacters;
    });
  }
  table_.resize(high_ranges > kFewRanges ? kBasicPlane : kTwoByteCharacters);
  for (ClassId symbol = 0; symbol < alphabet_.size(); ++symbol) {
    for (const auto [first, last] : alphabet_.members(symbol).ranges()) {
      if (first >= table_.size()) break;
      std::fill_n(&table_[first], std::min<std::size_t>(last + 1, table_.size()) - first, symbol);
    }
  }
  std::copy_n(table_.begin(), ascii_.size(), ascii_.begin());

  for (ClassId symbol = 0; symbol < size(); ++symbol)
    contexts_.push_back(context_of(example(symbol)));
  if (separator == Separator::line_feed) contexts_[of_ascii('\n')] = Context::edge;
}

}  // namespace regmax::detail
