#include "automaton/operations.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {

Nfa union_of(Nfa left, const Nfa& right) {
  if (right.size() == 0) return left;
  const StateId offset = left.size();
  check_state_limit(std::uint64_t{offset} + right.size(), kSaturated);
  for (State state : right.states) {
    if (state.reads()) state.argument += static_cast<SetId>(left.sets.size());
    left.add(state.shifted(offset));
  }
  left.sets.insert(left.sets.end(), right.sets.begin(), right.sets.end());
  left.set_start(left.either(left.start(), right.start() + offset));
  return left;
}

}  // namespace regmax::detail
