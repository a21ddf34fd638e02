#include "search/engines/gap_filter.hpp"

#include <algorithm>

#include "automaton/epsilon_closure.hpp"
#include "search/grams/path_grams.hpp"
#include "search/grams/probes.hpp"

namespace regmax::detail {
namespace {

// A stop costs about as much as three steps of the engine.
constexpr double kMaxDepartureChance = 1.0 / 8;
constexpr std::size_t kGapDepartureSize = 8;
// Bounds the bytes that are checked in vain.
constexpr std::size_t kMaxPassed = 512;

// The ASCII bytes that keep the context, and each gap's candidates in it.
std::vector<char> staying_bytes(const Program& program, CountingSteps& steps,
                                std::span<const GapFilter::Gap> gaps, ContextId before) {
  std::vector<char> bytes;
  for (int byte = 0; byte < 0x80; ++byte) {
    const ClassId symbol = program.symbols.of_ascii(static_cast<char>(byte));
    const auto stays = [&](const GapFilter::Gap& gap) {
      const CountingSteps::Step step = steps.step(gap.state, symbol);
      return step.targets(CountingSteps::kSame).empty() &&
             std::ranges::equal(step.targets(CountingSteps::kAgain), std::span(&gap.state, 1)) &&
             step.accepting().empty() != gap.accepts;
    };
    if (program.context_after(before, symbol) == before && std::ranges::all_of(gaps, stays))
      bytes.push_back(static_cast<char>(byte));
  }
  return bytes;
}

// Counts are ignored, so these may be too many.
Grams departure_grams(const Nfa& nfa, std::span<const StateId> first) {
  EpsilonClosure closure(nfa);
  const std::vector<Spellings> spellings(nfa.sets.begin(), nfa.sets.end());
  return path_grams(nfa, spellings, first, kGapDepartureSize,
                    [&](std::span<const StateId> from, std::vector<StateId>& next) {
                      next.clear();
                      closure.reset();
                      for (const StateId id : from) closure.append(nfa.states[id].next, next);
                    });
}

}  // namespace

std::optional<GapFilter> GapFilter::make(const Program& program, CountingSteps& steps,
                                         std::span<const StateId> states, ContextId before,
                                         std::string_view sample) {
  const Nfa& nfa = program.counted->nfa();
  GapFilter filter;
  std::vector<StateId> departing;
  for (const StateId state : states) {
    Gap& gap = filter.gaps_.emplace_back(Gap{state, false, false});
    for (const StateId id : steps.closure(state)[CountingSteps::kAlone]) {
      if (nfa.states[id].reads()) departing.push_back(id);
      if (nfa.states[id].accepts() && nfa.states[id].argument == kNoDuty) gap.accepts = true;
    }
  }
  if (std::ranges::count_if(filter.gaps_, &Gap::accepts) > (steps.has_plain_endings() ? 1 : 0))
    return std::nullopt;
  const std::vector<char> bytes = staying_bytes(program, steps, filter.gaps_, before);
  if (bytes.empty()) return std::nullopt;
  for (const char byte : bytes) filter.staying_.add(static_cast<std::size_t>(byte));

  const StateId start = nfa.start(before);
  for (const StateId id :
       start == kNoState ? std::vector<StateId>() : steps.closure(start)[CountingSteps::kAlone]) {
    const State& state = nfa.states[id];
    if (state.accepts()) return std::nullopt;
    const auto gap = std::ranges::find(filter.gaps_, state.next, &Gap::state);
    const auto is_read = [&](char byte) {
      return nfa.set(state).contains(static_cast<char32_t>(byte));
    };
    if (gap != filter.gaps_.end() && std::ranges::all_of(bytes, is_read)) {
      gap->is_entered = true;
    } else {
      departing.push_back(id);
    }
  }

  const Grams grams = departure_grams(nfa, departing);
  const ByteFrequencies frequencies(sample);
  if (frequencies.chance(grams) > kMaxDepartureChance) return std::nullopt;
  filter.departures_ = probes_for(grams, frequencies);
  // A path that is not among the grams may take this long to end.
  filter.departures_.width = kGapDepartureSize;
  return filter;
}

std::size_t GapFilter::passable(std::string_view text) const {
  const simd::Kernels& kernels = simd::kernels();
  return kernels.span(text.substr(0, kernels.find_probes(text.substr(0, kMaxPassed), departures_)),
                      staying_);
}

}  // namespace regmax::detail
