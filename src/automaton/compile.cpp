#include <fmt/core.h>

#include "automaton/operations.hpp"
#include "regmax/error.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {

void check_state_limit(std::uint64_t states, std::uint64_t max_states) {
  if (states > max_states) {
    throw Error(ErrorKind::state_limit,
                fmt::format("with its counts unrolled, the pattern passes the limit of {} "
                            "automaton states",
                            max_states));
  }
  // Leaves room for the closures and the reversal, which add a few states for each.
  constexpr std::uint64_t kCeiling = kNoState / 16;
  if (states > kCeiling) {
    throw Error(ErrorKind::limit,
                fmt::format("the pattern passes the fixed limit of {} automaton states", kCeiling));
  }
}

Nfa matching_nfa(const Pattern& pattern) {
  const Expression& expression = expression_of(pattern);
  const std::uint64_t max_states = pattern.options().max_states;
  Nfa nfa = thompson(expression, max_states);
  if (expression.has_assertions()) nfa = without_assertions(nfa, max_states);
  return trimmed(std::move(nfa));
}

Nfa language_nfa(const Pattern& pattern) {
  Nfa nfa = matching_nfa(pattern);
  if (!expression_of(pattern).has_assertions()) return nfa;
  // A word of L is a match with the edge of the text on both sides.
  nfa = trimmed(anchored_at_end(anchored_at_start(std::move(nfa))));
  nfa.starts.fill(nfa.start());
  for (State& state : nfa.states) {
    if (state.accepts()) state = State::accept();
  }
  return nfa;
}

}  // namespace regmax::detail
