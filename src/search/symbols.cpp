#include "search/symbols.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// Two-byte characters always get a table. The rest of the basic plane gets one, of 256 KiB, only
// if it has more than kFewRanges ranges to search.
constexpr std::size_t kTwoByteCharacters = 0x800;
constexpr std::size_t kBasicPlane = 0x10000;
constexpr std::size_t kFewRanges = 16;

Alphabet alphabet_of(const Nfa& nfa, const Surroundings& surroundings) {
  std::vector<CharSet> sets = nfa.sets;
  sets.emplace_back('\n');
  if (surroundings.classes.size() > 1) {
    sets.insert(sets.end(), surroundings.classes.begin(), surroundings.classes.end());
  }
  return Alphabet(sets);
}

}  // namespace

Symbols::Symbols(const Nfa& nfa, const Surroundings& surroundings, Separator separator)
    : alphabet_(alphabet_of(nfa, surroundings)) {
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

  for (ClassId symbol = 0; symbol < size(); ++symbol) {
    poll_cancel_after(surroundings.classes.size());
    // An invalid byte is in no class, and its letter comes right after them.
    const auto found = std::ranges::find_if(surroundings.classes, [&](const CharSet& members) {
      return members.contains(example(symbol));
    });
    letters_.push_back(static_cast<ClassId>(found - surroundings.classes.begin()));
  }
  if (separator == Separator::line_feed) letters_[of_ascii('\n')] = surroundings.edge();
}

}  // namespace regmax::detail
