// A pattern's automaton while its assertions are still states. `&`, `~`, mismatches and the reverse
// strand are applied to this form; assertions/product.hpp then compiles the assertions away.

#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "automaton/nfa.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

using LookId = std::uint32_t;

// What an assertion state tests: an Assertion or a look, or its negation.
class Condition {
 public:
  explicit Condition(Assertion assertion) : code_(2 * static_cast<std::uint32_t>(assertion)) {}
  static Condition of_look(LookId look) { return of_code(2 * (kFirstLook + look)); }
  static Condition of(const State& state) { return of_code(state.argument); }
  static Condition of_code(std::uint32_t code) { return Condition(code); }

  [[nodiscard]] std::uint32_t code() const { return code_; }
  [[nodiscard]] State state(StateId next) const { return {State::Kind::assertion, 0, code_, next}; }

  [[nodiscard]] bool is_negated() const { return code_ % 2 != 0; }
  [[nodiscard]] Condition negated() const { return of_code(code_ ^ 1); }
  [[nodiscard]] std::optional<LookId> look() const {
    return code_ / 2 >= kFirstLook ? std::optional(code_ / 2 - kFirstLook) : std::nullopt;
  }
  // If it is not a look.
  [[nodiscard]] Assertion assertion() const { return static_cast<Assertion>(code_ / 2); }

  friend auto operator<=>(const Condition&, const Condition&) = default;

 private:
  static constexpr std::uint32_t kFirstLook = 16;  // above every Assertion

  explicit Condition(std::uint32_t code) : code_(code) {}

  std::uint32_t code_;
};

// A lookaround without its sign. It holds where `body` matches a piece that starts there, or if it
// looks behind, one that ends there.
struct Look {
  bool is_behind = false;
  Nfa body;  // trimmed; it tests only earlier looks
};

struct AssertingNfa {
  Nfa nfa;
  std::vector<Look> looks{};
  bool is_reversed = false;  // for the reverse strand
};

inline bool has_assertions(const Nfa& nfa) {
  return std::ranges::any_of(nfa.states, &State::asserts);
}

// Unrolls counts, and builds `&` and `~` within the pattern's budget. The result is trimmed.
// A count of `least_counted` or more gets a counter instead, where it can.
AssertingNfa asserting_nfa(const Pattern& pattern, std::optional<std::uint64_t> least_counted = {});

// Matches a piece of DNA if `automaton` matches the other strand of that piece.
AssertingNfa for_reverse_strand(const AssertingNfa& automaton);

}  // namespace regmax::detail
