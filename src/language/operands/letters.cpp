#include "language/operands/letters.hpp"

#include <algorithm>
#include <numeric>

namespace regmax::detail {

Letters::Letters(std::span<const CharSet> sets, Budget& budget)
    : alphabet_(sets), budget_(&budget), classes_(size()), letters_(size()) {
  std::iota(classes_.begin(), classes_.end(), 0);
  std::ranges::sort(classes_, {},
                    [&](ClassId id) { return readability_rank(alphabet_.example(id)); });
  for (Letter letter = 0; letter < size(); ++letter) {
    letters_[classes_[letter]] = letter;
    examples_.push_back(alphabet_.example(classes_[letter]));
  }
}

// Goes through the set's characters or the alphabet's letters, whichever are fewer.
std::pmr::vector<Letter> Letters::within(const CharSet& set) const {
  std::size_t characters = 0;
  for (const auto [first, last] : set.ranges()) characters += last - first + 1;
  budget_->work(4 * std::min<std::size_t>(characters, size()));
  std::pmr::vector<Letter> found(budget_);
  if (characters >= size()) {
    for (Letter letter = 0; letter < size(); ++letter) {
      if (set.contains(example(letter))) found.push_back(letter);
    }
    return found;
  }
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = first; value <= last; ++value) {
      if (example(letter_of(value)) == value) found.push_back(letter_of(value));
    }
  }
  std::ranges::sort(found);
  return found;
}

}  // namespace regmax::detail
