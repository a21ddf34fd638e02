#include "search/skip/literal_filter.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace regmax::detail {
namespace {

// Beyond the few, probes are added while more than this share of the text would pass. DNA needs
// them: with three, a search for a promoter took 1.7 times as long.
constexpr double kRareEnough = 1e-4;

// The bytes at each place from a crossing on, up to where a match may end or the size of a
// character varies.
std::vector<Nibbles> places_at(std::uint32_t depth, const Nfa& nfa, Crossings& crossings,
                               std::span<const Spellings> spellings) {
  std::vector<Nibbles> places;
  std::vector<StateId> states = crossings.at(depth);
  std::vector<StateId> next;
  const auto reads = [&](StateId id) { return nfa.states[id].reads(); };
  while (places.size() < simd::kMaxProbeSpan && std::ranges::all_of(states, reads)) {
    std::array<Nibbles, utf8::kMaxSize> character{};
    std::size_t least_size = utf8::kMaxSize;
    std::size_t greatest_size = 0;
    for (const StateId id : states) {
      for (const std::vector<Nibbles>& bytes : spellings[nfa.states[id].argument].by_size) {
        for (std::size_t i = 0; i < bytes.size(); ++i) character[i] |= bytes[i];
        least_size = std::min(least_size, bytes.size());
        greatest_size = std::max(greatest_size, bytes.size());
      }
    }
    places.insert(places.end(), character.begin(), character.begin() + least_size);
    if (least_size != greatest_size) break;
    crossings.follow(states, depth, next);
    states.swap(next);
  }
  places.resize(std::min(places.size(), simd::kMaxProbeSpan));
  return places;
}

// The bits on which a set of nibbles agrees, their values, and all the nibbles that have them.
struct CommonBits {
  explicit CommonBits(unsigned nibbles) {
    unsigned in_any = 0;
    for (unsigned nibble = 0; nibble < 16; ++nibble) {
      if ((nibbles >> nibble & 1) == 0) continue;
      value &= nibble;
      in_any |= nibble;
    }
    mask = value | (~in_any & 15);
    for (unsigned nibble = 0; nibble < 16; ++nibble) {
      if ((nibble & mask) == value) passing |= static_cast<std::uint16_t>(1U << nibble);
    }
  }

  unsigned mask = 0;
  unsigned value = 15;
  std::uint16_t passing = 0;
};

struct Choice {
  std::vector<simd::Probe> probes;
  double chance = 1;
};

Choice rarest_probes(std::span<const Nibbles> places, const ByteFrequencies& frequencies) {
  std::vector<std::pair<double, simd::Probe>> ranked;
  for (std::size_t offset = 0; offset < places.size(); ++offset) {
    const CommonBits low(places[offset].low);
    const CommonBits high(places[offset].high);
    ranked.emplace_back(frequencies.chance(Gram<1>{{{low.passing, high.passing}}}),
                        simd::Probe{offset, static_cast<std::uint8_t>(high.mask << 4 | low.mask),
                                    static_cast<std::uint8_t>(high.value << 4 | low.value)});
  }
  std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
  Choice choice;
  for (const auto& [chance, probe] : ranked) {
    const std::size_t count = choice.probes.size();
    if (count == simd::kMaxProbes || (count == simd::kFewProbes && choice.chance < kRareEnough))
      break;
    choice.probes.push_back(probe);
    choice.chance *= chance;
  }
  std::ranges::sort(choice.probes, {}, &simd::Probe::offset);
  return choice;
}

}  // namespace

std::optional<LiteralFilter> LiteralFilter::make(const Program& program, Crossings& crossings,
                                                 std::span<const Spellings> spellings,
                                                 const ByteFrequencies& frequencies) {
  std::optional<LiteralFilter> best;
  double best_cost = std::numeric_limits<double>::infinity();
  for (const std::uint32_t depth : crossings.candidate_depths()) {
    Choice choice = rarest_probes(places_at(depth, program.nfa, crossings, spellings), frequencies);
    const Reach reach{crossings.max_bytes_before(depth), choice.probes.back().offset + 1};
    // Six probes are no better than three that are rare enough.
    const double cost = reach.hit_cost() * (choice.probes.size() > simd::kFewProbes
                                                ? std::max(choice.chance, kRareEnough)
                                                : choice.chance);
    if (cost >= best_cost) continue;
    best_cost = cost;
    best.emplace();
    best->probes_ = std::move(choice.probes);
    best->reach_ = reach;
  }
  return best;
}

}  // namespace regmax::detail
