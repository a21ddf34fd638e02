#include "search/grams/byte_grams.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <string>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kBuckets = 8;
constexpr std::size_t kSamples = 4096;

constexpr std::array<CharRange, utf8::kMaxSize> kCharactersBySize{
    {{0, 0x7F}, {0x80, 0x7FF}, {0x800, 0xFFFF}, {0x10000, utf8::kMaxCharacter}}};

// Adds the bytes at each place of a range of characters, which are all of one size.
void add_range(CharRange range, std::span<std::bitset<256>> places) {
  const std::string first = utf8::encode(range.first);
  const std::string last = utf8::encode(range.last);
  bool same_so_far = true;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const std::size_t from = same_so_far ? static_cast<std::uint8_t>(first[i]) : 0x80;
    const std::size_t to = same_so_far ? static_cast<std::uint8_t>(last[i]) : 0xBF;
    places[i] |= std::bitset<256>().set() >> (255 - (to - from)) << from;
    same_so_far = from == to;
  }
}

template <std::size_t N>
Gram<N> merged(Gram<N> left, const Gram<N>& right) {
  for (std::size_t i = 0; i < N; ++i) left[i] |= right[i];
  return left;
}

template <std::size_t N>
void merge_cheapest_pair(std::vector<Gram<N>>& buckets, const ByteFrequencies& frequencies) {
  std::array<double, kBuckets + 1> chances{};
  for (std::size_t i = 0; i < buckets.size(); ++i) chances[i] = frequencies.chance(buckets[i]);
  double least = std::numeric_limits<double>::infinity();
  std::pair<std::size_t, std::size_t> cheapest;
  for (std::size_t i = 0; i < buckets.size(); ++i) {
    for (std::size_t j = i + 1; j < buckets.size(); ++j) {
      const double cost =
          frequencies.chance(merged(buckets[i], buckets[j])) - chances[i] - chances[j];
      if (cost >= least) continue;
      least = cost;
      cheapest = {i, j};
    }
  }
  buckets[cheapest.first] = merged(buckets[cheapest.first], buckets[cheapest.second]);
  buckets.erase(buckets.begin() + static_cast<std::ptrdiff_t>(cheapest.second));
}

}  // namespace

Nibbles Nibbles::around(const std::bitset<256>& bytes) {
  Nibbles result;
  for (std::size_t byte = 0; byte < bytes.size(); ++byte) {
    if (bytes[byte]) result |= of(byte);
  }
  return result;
}

Spellings::Spellings(const CharSet& set) {
  for (std::size_t size = 1; size <= utf8::kMaxSize; ++size) {
    const CharRange bounds = kCharactersBySize[size - 1];
    std::vector<std::bitset<256>> places(size);
    for (const auto [first, last] : set.ranges()) {
      const CharRange part{std::max(first, bounds.first), std::min(last, bounds.last)};
      if (part.first <= part.last) add_range(part, places);
    }
    if (places.front().none()) continue;
    by_size.emplace_back();
    for (const std::bitset<256>& place : places) {
      by_size.back().push_back(Nibbles::around(place));
      bytes |= place;
    }
  }
}

ByteFrequencies::ByteFrequencies(std::string_view sample) {
  // A byte that the sample lacks is rare, not impossible.
  constexpr double kPrior = 0.1;
  shares_.fill(kPrior);
  double total = kPrior * static_cast<double>(shares_.size());
  // An odd step does not fall in with two-byte characters.
  for (std::size_t at = 0; at < sample.size(); at += sample.size() / kSamples | 1) {
    ++shares_[static_cast<std::uint8_t>(sample[at])];
    ++total;
  }
  for (double& share : shares_) share /= total;
}

double ByteFrequencies::chance(std::span<const Nibbles> gram) const {
  double product = 1;
  for (const Nibbles bytes : gram) {
    if (bytes == Nibbles::any()) continue;
    double sum = 0;
    for (unsigned high = bytes.high; high != 0; high &= high - 1) {
      for (unsigned low = bytes.low; low != 0; low &= low - 1) {
        sum += shares_[std::countr_zero(high) * 16 + std::countr_zero(low)];
      }
    }
    product *= sum;
  }
  return product;
}

template <std::size_t N>
simd::GramTable<N> pack(std::span<const Gram<N>> grams, const ByteFrequencies& frequencies) {
  std::vector<Gram<N>> buckets;
  for (const Gram<N>& gram : grams) {
    buckets.push_back(gram);
    if (buckets.size() > kBuckets) merge_cheapest_pair(buckets, frequencies);
  }
  simd::GramTable<N> table;
  for (std::size_t bucket = 0; bucket < buckets.size(); ++bucket) {
    for (std::size_t i = 0; i < N; ++i) {
      const auto [low, high] = buckets[bucket][i];
      for (std::size_t nibble = 0; nibble < 16; ++nibble) {
        table[i].low[nibble] |= static_cast<std::uint8_t>((low >> nibble & 1) << bucket);
        table[i].high[nibble] |= static_cast<std::uint8_t>((high >> nibble & 1) << bucket);
      }
    }
  }
  return table;
}

template simd::GramTable<1> pack(std::span<const Gram<1>>, const ByteFrequencies&);
template simd::GramTable<2> pack(std::span<const Gram<2>>, const ByteFrequencies&);
template simd::GramTable<simd::kGramSize> pack(std::span<const Gram<simd::kGramSize>>,
                                               const ByteFrequencies&);

}  // namespace regmax::detail
