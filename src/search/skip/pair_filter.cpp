#include "search/skip/pair_filter.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "base/cancel.hpp"
#include "search/grams/probes.hpp"

namespace regmax::detail {
namespace {

// Finding the pairs takes up to sets × states steps.
constexpr std::size_t kMaxPairSteps = std::size_t{1} << 22;

// If more places than this pass, as under `.*`, so does one sampled vector in 30.
constexpr double kMaxSampledChance = 0.9;

// The first bytes of the characters that may follow one of `set`.
Nibbles bytes_after(SetId set, const Nfa& nfa, std::span<const Spellings> spellings,
                    EpsilonClosure& closure) {
  Nibbles bytes;
  closure.reset();
  for (const State& state : nfa.states) {
    if (!state.reads() || state.argument != set) continue;
    closure.follow(state.next, [&](StateId id) {
      if (!nfa.states[id].reads()) return;
      for (const auto& places : spellings[nfa.states[id].argument].by_size) bytes |= places.front();
    });
  }
  return bytes;
}

Grams pairs_of(const Nfa& nfa, std::span<const Spellings> spellings) {
  const std::bitset<256> ascii = std::bitset<256>().set() >> 128;
  EpsilonClosure closure(nfa);
  std::set<Gram> pairs;
  for (SetId set = 0; set < nfa.sets.size(); ++set) {
    poll_cancel_after(nfa.size());
    const Nibbles after = bytes_after(set, nfa, spellings, closure);
    const auto add = [&](Nibbles first, Nibbles second) {
      if (second != Nibbles{}) pairs.insert({first, second});
    };
    // One gram would blur `[^ ]` into every byte.
    for (const Gram& part : exact_grams(spellings[set].bytes & ascii)) add(part.front(), after);
    for (const Gram& places : spellings[set].by_size) {
      for (std::size_t i = 1; i < places.size(); ++i) add(places[i - 1], places[i]);
      if (places.size() > 1) add(places.back(), after);
    }
  }
  return {pairs.begin(), pairs.end()};
}

}  // namespace

std::vector<PairFilter> PairFilter::make(const Program& program,
                                         std::span<const Spellings> spellings,
                                         const ByteFrequencies& frequencies) {
  using enum simd::Probe::Kind;
  std::bitset<256> bytes;
  for (const Spellings& set : spellings) bytes |= set.bytes;
  std::vector filters{PairFilter(exact_grams(bytes), 1, {low_nibble, high_nibble}, frequencies)};
  if (std::uint64_t{program.nfa.size()} * spellings.size() > kMaxPairSteps) return filters;
  const Grams pairs = in_buckets(pairs_of(program.nfa, spellings), frequencies);
  filters.push_back(PairFilter(pairs, 2, {low_nibble}, frequencies));
  filters.push_back(PairFilter(pairs, 2, {low_nibble, high_nibble}, frequencies));
  return filters;
}

PairFilter::PairFilter(const Grams& grams, std::size_t width,
                       std::initializer_list<simd::Probe::Kind> nibbles,
                       const ByteFrequencies& frequencies)
    : probes_{.width = width}, samples_fail_(frequencies.chance(grams) < kMaxSampledChance) {
  const Grams buckets = in_buckets(grams, frequencies);
  for (std::size_t offset = 0; offset < width; ++offset) {
    for (const auto kind : nibbles) probes_.list.push_back(nibble_probe(buckets, offset, kind));
  }
}

double PairFilter::nanoseconds_per_byte(std::size_t wanted_length) const {
  const double whole = 0.028 + 0.012 * static_cast<double>(probes_.list.size());
  // The length from which the kernel gains by samples: of a vector, or else of a batch of them.
  const double sampled = samples_fail_ ? 56 : 224;
  return whole * std::min(1.0, sampled / static_cast<double>(wanted_length + 1));
}

}  // namespace regmax::detail
