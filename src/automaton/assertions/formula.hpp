// Boolean formulas about the text that is still to come, in disjunctive normal form.

#pragma once

#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"
#include "base/budget.hpp"

namespace regmax::detail {

// Twice a state of a look's body, for "from here it accepts some prefix of the text to come"; plus
// one for "it accepts none".
using Claim = std::uint32_t;

constexpr Claim claim_of(StateId state, bool is_negated = false) {
  return 2 * state + (is_negated ? 1 : 0);
}
constexpr StateId state_of(Claim claim) { return claim / 2; }
constexpr bool is_negative(Claim claim) { return claim % 2 != 0; }

// Holds if all its claims do. They are sorted, and none denies another.
using Conjunction = std::vector<Claim>;

// Holds if any of its conjunctions does. None implies another.
using Formula = std::vector<Conjunction>;

inline Formula constant(bool value) { return value ? Formula(1) : Formula(); }
inline bool is_true(const Formula& formula) { return formula.size() == 1 && formula[0].empty(); }

void add_alternative(Formula& formula, const Conjunction& alternative, Budget& budget);
Formula both(const Formula& left, const Formula& right, Budget& budget);
Formula negation(const Formula& formula, Budget& budget);

}  // namespace regmax::detail
