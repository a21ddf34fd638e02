#include <fmt/format.h>

#include "automaton/asserting_nfa.hpp"
#include "automaton/assertions/product.hpp"
#include "automaton/operations.hpp"
#include "regmax/error.hpp"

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

Nfa language_nfa(const Pattern& pattern) {
  return without_assertions(asserting_nfa(pattern), Scope::word, pattern).nfa;
}

}  // namespace regmax::detail
