#include "search/dfa/loop_filter.hpp"

#include <algorithm>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "search/grams/path_grams.hpp"
#include "search/grams/probes.hpp"

namespace regmax::detail {
namespace {

// Stopping at one place in 50 took 0.6 of the time of walking, and at one in 16, 1.2.
constexpr double kMaxChance = 1.0 / 32;
constexpr std::size_t kDepartureSize = 8;

// What is passed must not change where a match may start, or whether a waiting one ends.
bool ignores_context(const Program& program, std::span<const StateId> states, ContextId before) {
  const Surroundings& around = program.surroundings;
  for (ClassId letter = 0; letter < around.invalid_byte(); ++letter) {
    if (around.context_after(before, letter) != before) return false;
  }
  return std::ranges::all_of(states, [&](StateId id) {
    const State& state = program.nfa.states[id];
    return !state.accepts() || state.argument == kNoDuty ||
           around.is_met_only_at_edge(state.argument);
  });
}

// Whether, after `symbol`, each of the states is reached again from one of them.
bool sustains(ClassId symbol, const Program& program, std::span<const StateId> states,
              EpsilonClosure& closure) {
  std::size_t reached = 0;
  closure.reset();
  for (const StateId id : states) {
    const State& state = program.nfa.states[id];
    if (!state.reads() || !program.nfa.set(state).contains(program.symbols.example(symbol)))
      continue;
    closure.follow(state.next,
                   [&](StateId next) { reached += std::ranges::binary_search(states, next); });
  }
  return reached == states.size();
}

}  // namespace

std::optional<LoopFilter> LoopFilter::make(const Program& program, std::span<const StateId> states,
                                           ContextId before, std::string_view sample) {
  if (!ignores_context(program, states, before)) return std::nullopt;
  const Nfa& nfa = program.nfa;
  EpsilonClosure closure(nfa);
  LoopFilter filter;
  bool loops = false;
  for (std::size_t byte = 0; byte < 0x80; ++byte) {
    if (!sustains(program.symbols.of_ascii(static_cast<char>(byte)), program, states, closure))
      continue;
    filter.sustaining_.add(byte);
    loops = true;
  }
  if (!loops) return std::nullopt;

  std::vector<StateId> first(states.begin(), states.end());
  closure.reset();
  closure.append(nfa.start(before), first);
  std::erase_if(first, [&](StateId id) { return !nfa.states[id].reads(); });
  std::vector<Spellings> spellings;
  spellings.reserve(nfa.sets.size());
  for (const CharSet& set : nfa.sets) spellings.emplace_back(set & CharSet(0, 0x7F));
  const auto leave = [&](std::span<const StateId> from, std::vector<StateId>& next) {
    next.clear();
    closure.reset();
    for (const StateId id : from) closure.append(nfa.states[id].next, next);
    std::erase_if(next, [&](StateId id) { return std::ranges::binary_search(states, id); });
  };
  const Grams grams = path_grams(nfa, spellings, first, kDepartureSize, leave);

  const ByteFrequencies frequencies(sample);
  if (frequencies.chance(grams) > kMaxChance) return std::nullopt;
  filter.departures_ = probes_for(grams, frequencies);
  // A path that is not among the grams may take this long to end.
  filter.departures_.width = kDepartureSize;
  return filter;
}

}  // namespace regmax::detail
