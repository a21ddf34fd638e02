// K mismatches are K + 1 layers of the automaton (Wu and Manber). A character that a state does not
// read leads to the same place one layer down, so an accepting state's layer is the count.

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "automaton/lengths.hpp"
#include "automaton/operations.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

Nfa with_mismatches(const Nfa& nfa, std::uint64_t most, std::uint64_t max_states) {
  constexpr std::uint64_t kMaxMismatches = std::numeric_limits<std::uint16_t>::max();
  const std::uint64_t last_layer = std::min(most, longest_match_bound(nfa));
  if (last_layer == 0) return nfa;
  if (last_layer > kMaxMismatches) {
    throw Error(ErrorKind::limit,
                fmt::format("{} mismatches pass the fixed limit of {}", most, kMaxMismatches));
  }
  const std::uint64_t readers = std::ranges::count_if(nfa.states, &State::reads);
  const std::uint64_t size = nfa.size() * (last_layer + 1) + 2 * readers * last_layer;
  if (size > max_states) {
    throw Error(
        ErrorKind::state_limit,
        fmt::format("with {} mismatches, the pattern passes the limit of {} automaton states", most,
                    max_states));
  }
  check_state_limit(size, max_states);

  Nfa layers{.sets = nfa.sets, .starts = nfa.starts, .counters = nfa.counters};
  const auto first_complement = static_cast<SetId>(nfa.sets.size());
  for (const CharSet& set : nfa.sets) layers.sets.push_back(set.complement());
  layers.states.reserve(size);
  for (StateId layer = 0; layer <= last_layer; ++layer) {
    for (State state : nfa.states) {
      if (state.accepts()) state.mismatches = static_cast<std::uint16_t>(layer);
      layers.add(state.shifted(layer * nfa.size()));
    }
  }
  for (StateId id = 0; id < last_layer * nfa.size(); ++id) {
    const State hit = layers.states[id];
    const State miss = State::character(first_complement + hit.argument, hit.next + nfa.size());
    if (!hit.reads() || layers.set(miss).empty()) continue;
    const StateId hit_id = layers.add(hit);
    const StateId miss_id = layers.add(miss);
    layers.states[id] = State::split(hit_id, miss_id);
  }
  return trimmed(std::move(layers));
}

}  // namespace regmax::detail
