#include "search/factors/suffix_automaton.hpp"

#include <algorithm>

#include "base/cancel.hpp"

namespace regmax::detail {

SuffixAutomaton::SuffixAutomaton(std::span<const Letter> words, std::size_t letters)
    : letters_(letters) {
  std::uint32_t last = add({0, 0});
  for (const Letter letter : words) {
    poll_cancel_after(letters_);
    last = letter == kOtherLetter ? 0 : extend(last, letter);
  }
}

// The state of the word that leads to `last`, with one more letter. The start links to itself, so
// the walks along the links end there.
std::uint32_t SuffixAutomaton::extend(std::uint32_t last, Letter letter) {
  if (next(last, letter) != 0) return solid_target(last, letter);
  const std::uint32_t added = add({0, states_[last].longest + 1});
  for (; next(last, letter) == 0; last = states_[last].link) next(last, letter) = added;
  if (next(last, letter) != added) {
    const std::uint32_t link = solid_target(last, letter);
    states_[added].link = link;
  }
  return added;
}

// The target of an edge, which is split if longer factors than those of `from` lead to it too.
std::uint32_t SuffixAutomaton::solid_target(std::uint32_t from, Letter letter) {
  const std::uint32_t old = next(from, letter);
  if (states_[old].longest == states_[from].longest + 1) return old;
  const std::uint32_t clone = add({states_[old].link, states_[from].longest + 1});
  std::copy_n(&next(old, 0), letters_, &next(clone, 0));
  states_[old].link = clone;
  for (; next(from, letter) == old; from = states_[from].link) next(from, letter) = clone;
  return clone;
}

std::uint32_t SuffixAutomaton::add(Node node) {
  states_.push_back(node);
  next_.resize(next_.size() + letters_);
  return static_cast<std::uint32_t>(states_.size() - 1);
}

}  // namespace regmax::detail
