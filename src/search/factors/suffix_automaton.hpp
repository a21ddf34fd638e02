// The suffix automaton of some words (Blumer and others, 1985): a DFA of all their factors, with at
// most two states for each letter. Following its suffix links, it finds the longest factor that
// ends at each place of a text, in time linear in the text.

#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace regmax::detail {

class SuffixAutomaton {
 public:
  using Letter = std::uint8_t;
  // It occurs in no word.
  static constexpr Letter kOtherLetter = 0;

  // The longest factor that the text so far ends with.
  struct Factor {
    std::uint32_t state = 0;
    std::uint32_t length = 0;

    friend bool operator==(const Factor&, const Factor&) = default;
  };

  // `words` are separated by kOtherLetter, and all their letters are below `letters`.
  SuffixAutomaton(std::span<const Letter> words, std::size_t letters);

  [[nodiscard]] std::size_t size() const { return states_.size(); }

  [[nodiscard]] Factor after(Factor factor, Letter letter) const {
    while (true) {
      if (const std::uint32_t target = next_[factor.state * letters_ + letter]; target != 0)
        return {target, factor.length + 1};
      if (factor.state == 0) return {};
      factor.state = states_[factor.state].link;
      factor.length = states_[factor.state].longest;
    }
  }

 private:
  struct Node {
    std::uint32_t link;     // the state of the longest suffix that also ends elsewhere
    std::uint32_t longest;  // of the factors that lead here
  };

  std::uint32_t extend(std::uint32_t last, Letter letter);
  std::uint32_t solid_target(std::uint32_t from, Letter letter);
  std::uint32_t add(Node node);
  std::uint32_t& next(std::uint32_t state, Letter letter) {
    return next_[state * letters_ + letter];
  }

  std::size_t letters_;
  std::vector<Node> states_;
  std::vector<std::uint32_t> next_;  // by letter within state; no edge leads to the start, 0
};

}  // namespace regmax::detail
