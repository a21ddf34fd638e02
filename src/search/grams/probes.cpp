#include "search/grams/probes.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <numeric>
#include <optional>
#include <utility>

namespace regmax::detail {
namespace {

using Kind = simd::Probe::Kind;

constexpr std::size_t kBuckets = 8;

// One more screening probe costs a batch of 128 bytes 1.5 ns, a fifth of a mispredicted branch, so
// it pays down to a chance of 1 in 600. But the bytes of real text go together, and pass more often
// than their frequencies say.
constexpr double kScreenedChance = 2e-4;
constexpr double kNegligibleChance = 1e-9;
constexpr std::size_t kMaxScreening = 10;
constexpr std::size_t kMaxProbes = 16;
// A probe must stop at least this share of what passes those before it.
constexpr double kLeastGain = 0.1;
// Neighbours go together most, as "th" does, so a probe next to another is counted as weaker.
constexpr double kNeighbourPenalty = 1.5;

Nibbles bytes_at(const Gram& gram, std::size_t offset) {
  return offset < gram.size() ? gram[offset] : Nibbles::any();
}

// What merging two grams adds to the text that they pass.
double merging_cost(const Gram& left, const Gram& right, const ByteFrequencies& frequencies) {
  double merged = 1;
  for (std::size_t i = 0; i < std::min(left.size(), right.size()); ++i) {
    Nibbles both = left[i];
    merged *= frequencies.chance(both |= right[i]);
  }
  return merged - frequencies.chance(left) - frequencies.chance(right);
}

// The one byte that every bucket has at `offset`, if there is one.
std::optional<char> only_byte(const Grams& buckets, std::size_t offset) {
  Nibbles all;
  for (const Gram& bucket : buckets) all |= bytes_at(bucket, offset);
  if (!std::has_single_bit(all.low) || !std::has_single_bit(all.high)) return std::nullopt;
  return static_cast<char>(std::countr_zero(all.high) << 4 | std::countr_zero(all.low));
}

// Picks probes one by one, each time the one that leaves the least text passing.
class ProbePicker {
 public:
  ProbePicker(const Grams& buckets, const ByteFrequencies& frequencies) : buckets_(&buckets) {
    std::size_t size = 0;
    for (const Gram& bucket : buckets) size = std::max(size, bucket.size());
    std::fill_n(passing_.begin(), buckets.size(), 1.0);
    places_.resize(size);
    for (std::size_t offset = 0; offset < size; ++offset) {
      Place& place = places_[offset];
      place.byte = only_byte(buckets, offset);
      for (std::size_t i = 0; i < buckets.size(); ++i) {
        const Nibbles bytes = bytes_at(buckets[i], offset);
        place.passing[0][i] = 1;
        place.passing[kLow][i] = frequencies.chance(Nibbles{bytes.low, Nibbles::any().high});
        place.passing[kHigh][i] = frequencies.chance(Nibbles{Nibbles::any().low, bytes.high});
        place.passing[kLow | kHigh][i] = frequencies.chance(bytes);
      }
    }
  }

  [[nodiscard]] double chance() const { return sum(passing_); }

  std::optional<simd::Probe> pick() {
    std::optional<std::pair<std::size_t, unsigned>> best;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t offset = 0; offset < places_.size(); ++offset) {
      for (const unsigned nibbles : {kLow, kHigh, kLow | kHigh}) {
        if (places_[offset].byte.has_value() != (nibbles == (kLow | kHigh))) continue;
        const double left = sum(passing_with(offset, nibbles));
        const double score = left * (has_probed_neighbour(offset) ? kNeighbourPenalty : 1);
        if (left > chance() * (1 - kLeastGain) || score >= least) continue;
        least = score;
        best = {offset, nibbles};
      }
    }
    if (!best) return std::nullopt;
    const auto [offset, nibbles] = *best;
    passing_ = passing_with(offset, nibbles);
    places_[offset].probed |= nibbles;
    if (places_[offset].byte) return simd::Probe::of_byte(offset, *places_[offset].byte);
    return nibble_probe(*buckets_, offset, nibbles == kLow ? Kind::low_nibble : Kind::high_nibble);
  }

 private:
  using Chances = std::array<double, kBuckets>;
  static constexpr unsigned kLow = 1;
  static constexpr unsigned kHigh = 2;

  struct Place {
    std::array<Chances, 4> passing{};  // by the nibbles probed
    unsigned probed = 0;
    std::optional<char> byte;
  };

  static double sum(const Chances& chances) {
    return std::accumulate(chances.begin(), chances.end(), 0.0);
  }

  [[nodiscard]] Chances passing_with(std::size_t offset, unsigned nibbles) const {
    const Place& place = places_[offset];
    Chances result = passing_;
    for (std::size_t i = 0; i < buckets_->size(); ++i) {
      result[i] *= place.passing[place.probed | nibbles][i] / place.passing[place.probed][i];
    }
    return result;
  }

  [[nodiscard]] bool has_probed_neighbour(std::size_t offset) const {
    return (offset > 0 && places_[offset - 1].probed != 0) ||
           (offset + 1 < places_.size() && places_[offset + 1].probed != 0);
  }

  const Grams* buckets_;
  std::vector<Place> places_;
  Chances passing_{};
};

void add(simd::Probes& probes, const simd::Probe& probe, bool screens) {
  probes.list.push_back(probe);
  probes.width = std::max(probes.width, probe.offset + 1);
  if (screens) probes.screening = probes.list.size();
}

}  // namespace

Grams in_buckets(const Grams& grams, const ByteFrequencies& frequencies) {
  Grams buckets;
  std::array<std::array<double, kBuckets + 1>, kBuckets + 1> costs{};
  const auto put = [&](std::size_t index, Gram gram) {
    buckets[index] = std::move(gram);
    for (std::size_t i = 0; i < buckets.size() && grams.size() > kBuckets; ++i) {
      costs[i][index] = costs[index][i] = merging_cost(buckets[i], buckets[index], frequencies);
    }
  };
  for (const Gram& gram : grams) {
    buckets.emplace_back();
    put(buckets.size() - 1, gram);
    if (buckets.size() <= kBuckets) continue;
    std::pair<std::size_t, std::size_t> cheapest{0, 1};
    for (std::size_t i = 0; i < buckets.size(); ++i) {
      for (std::size_t j = i + 1; j < buckets.size(); ++j) {
        if (costs[i][j] < costs[cheapest.first][cheapest.second]) cheapest = {i, j};
      }
    }
    const auto [kept, freed] = cheapest;
    merge_into(buckets[kept], buckets[freed]);
    if (freed != kBuckets) put(freed, buckets.back());
    buckets.pop_back();
    put(kept, buckets[kept]);
  }
  return buckets;
}

simd::Probe nibble_probe(const Grams& buckets, std::size_t offset, Kind kind) {
  simd::Probe probe{.offset = offset, .kind = kind};
  for (std::size_t bucket = 0; bucket < buckets.size(); ++bucket) {
    const Nibbles bytes = bytes_at(buckets[bucket], offset);
    const unsigned allowed = kind == Kind::low_nibble ? bytes.low : bytes.high;
    for (std::size_t nibble = 0; nibble < probe.table.size(); ++nibble) {
      probe.table[nibble] |= static_cast<std::uint8_t>((allowed >> nibble & 1) << bucket);
    }
  }
  return probe;
}

simd::Probes probes_for(const Grams& grams, const ByteFrequencies& frequencies) {
  simd::Probes probes;
  const Grams buckets = in_buckets(grams, frequencies);
  if (buckets.empty()) add(probes, nibble_probe(buckets, 0, Kind::low_nibble), true);
  ProbePicker picker(buckets, frequencies);
  while (probes.list.size() < kMaxProbes && picker.chance() > kNegligibleChance) {
    // A byte that the samples lack may yet be common further on, so one probe is not trusted.
    const bool screens =
        probes.list.size() < (picker.chance() > kScreenedChance ? kMaxScreening : 2);
    const std::optional<simd::Probe> probe = picker.pick();
    if (!probe) break;
    add(probes, *probe, screens);
  }
  return probes;
}

FailureProbes probes_for_near(const Gram& gram, std::size_t limit,
                              const ByteFrequencies& frequencies) {
  // A place must count once, so it gets one probe; the low nibble tells most letters apart.
  std::vector<std::pair<double, std::size_t>> places;
  places.reserve(gram.size());
  for (std::size_t offset = 0; offset < gram.size(); ++offset) {
    places.emplace_back(frequencies.chance(Nibbles{gram[offset].low, Nibbles::any().high}), offset);
  }
  std::ranges::sort(places);

  FailureProbes result;
  std::vector<double> by_failures(limit + 1);
  by_failures[0] = 1;
  for (const auto& [holds, offset] : places) {
    if (holds > 1 - kLeastGain) break;
    simd::Probe probe = nibble_probe({gram}, offset, Kind::low_nibble);
    for (std::uint8_t& entry : probe.table) entry ^= 1;
    add(result.probes, probe, result.chance > 2 * kScreenedChance);
    for (std::size_t failures = limit; failures > 0; --failures) {
      by_failures[failures] =
          by_failures[failures] * holds + by_failures[failures - 1] * (1 - holds);
    }
    by_failures[0] *= holds;
    result.chance = std::accumulate(by_failures.begin(), by_failures.end(), 0.0);
  }
  return result;
}

}  // namespace regmax::detail
