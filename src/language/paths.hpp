#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "automaton/nfa.hpp"
#include "automaton/predecessors.hpp"

namespace regmax::detail {

// The shortest words that lead from the start of a `language_nfa` to each state, and from each
// state to acceptance.
class Paths {
 public:
  // `nfa` must outlive this.
  explicit Paths(const Nfa& nfa);

  [[nodiscard]] const Nfa& nfa() const { return *nfa_; }

  [[nodiscard]] std::uint32_t length_before(StateId state) const { return before_[state]; }
  [[nodiscard]] std::uint32_t length_after(StateId state) const { return after_[state]; }
  [[nodiscard]] std::string word_before(StateId state) const;
  [[nodiscard]] std::string word_after(StateId state) const;

 private:
  enum class Direction : std::uint8_t { forward, backward };

  template <typename Visit>
  void for_each_edge(StateId state, Direction direction, Visit visit) const;
  [[nodiscard]] std::vector<std::uint32_t> measure(const std::vector<StateId>& sources,
                                                   Direction direction) const;
  [[nodiscard]] std::string spell(StateId state, Direction direction) const;

  const Nfa* nfa_;
  Predecessors predecessors_;
  std::vector<std::uint32_t> before_;
  std::vector<std::uint32_t> after_;
};

}  // namespace regmax::detail
