// Where a symbol takes the candidates in a state of an automaton with counters. Each answer is
// worked out when it is first needed, and cached.

#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "search/program.hpp"

namespace regmax::detail {

class CountingSteps {
 public:
  // How the candidates in a state get to another without reading.
  enum Way : std::uint8_t {
    kAlone,  // only the oldest that is ripe, or outside any body; if it enters one, with count 1
    kSame,   // all of them, within a body
    kAgain,  // all of them, into the next copy of the body
  };
  using States = std::array<std::vector<StateId>, 3>;  // by Way

  // It is valid until the next one is asked for.
  class Step {
   public:
    // The states after the symbol.
    [[nodiscard]] std::span<const StateId> targets(Way way) const {
      return {states_ + bounds_[way], states_ + bounds_[way + 1]};
    }
    // Those of kSame and kAgain.
    [[nodiscard]] std::span<const StateId> targets_of_all() const {
      return {states_ + bounds_[kSame], states_ + bounds_[kAgain + 1]};
    }
    // Whether a candidate that goes alone reads the symbol or accepts.
    [[nodiscard]] bool goes_alone() const {
      return (bounds_[1] - bounds_[0]) + (bounds_[4] - bounds_[3]) != 0;
    }
    // The accepting states before the symbol, whose duty it does not fail. They are reached alone.
    [[nodiscard]] std::span<const StateId> accepting() const {
      return {states_ + bounds_[3], states_ + bounds_[4]};
    }

   private:
    friend class CountingSteps;
    Step(const StateId* states, const std::uint32_t* bounds) : states_(states), bounds_(bounds) {}

    const StateId* states_;
    const std::uint32_t* bounds_;
  };

  explicit CountingSteps(const Program& program);

  Step step(StateId state, ClassId symbol) {
    if (rows_[state] == 0 || bounds_[rows_[state] + symbol][0] == kUnbuilt) [[unlikely]]
      build(state, symbol);
    return {targets_.data(), bounds_[rows_[state] + symbol].data()};
  }

  // The states that read or accept, and that `from` leads to. It is valid until the next call.
  const States& closure(StateId from);

  // Whether the next letter decides every duty, and no match has a mismatch.
  [[nodiscard]] bool has_plain_endings() const { return has_plain_endings_; }

  void clear_if_over(std::size_t bytes);

 private:
  using Bounds = std::array<std::uint32_t, 5>;  // in `targets_`
  static constexpr std::uint32_t kUnbuilt = ~std::uint32_t{0};

  void build(StateId state, ClassId symbol);

  const Program* program_;
  const Nfa* nfa_;
  bool has_plain_endings_ = true;
  std::vector<std::uint32_t> rows_;  // by state: where its bounds begin, or 0
  std::vector<Bounds> bounds_{1};    // by symbol within row
  std::vector<StateId> targets_;

  States reached_;
  std::vector<std::uint8_t> ways_seen_;  // by state, a bit for each
  std::vector<std::pair<StateId, Way>> seen_;
};

}  // namespace regmax::detail
