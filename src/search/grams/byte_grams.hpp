// From sets of characters to the tables of the vector filters. Every step may add byte sequences,
// and none loses one, so a filter may pass too much but never too little.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "simd/kernels.hpp"
#include "syntax/char_set.hpp"

namespace regmax::detail {

// The bytes that pair any of some low nibbles with any of some high ones: what a bucket can hold.
struct Nibbles {
  std::uint16_t low = 0;
  std::uint16_t high = 0;

  static Nibbles any() { return {0xFFFF, 0xFFFF}; }
  static Nibbles of(std::size_t byte) {
    return {static_cast<std::uint16_t>(1U << (byte & 15)),
            static_cast<std::uint16_t>(1U << (byte >> 4))};
  }
  static Nibbles around(const std::bitset<256>& bytes);

  Nibbles& operator|=(Nibbles other) {
    low |= other.low;
    high |= other.high;
    return *this;
  }
  friend auto operator<=>(const Nibbles&, const Nibbles&) = default;
};

// How the characters of a set are spelt in UTF-8.
struct Spellings {
  explicit Spellings(const CharSet& set);

  // For each size of character that the set has, the bytes at each place.
  std::vector<std::vector<Nibbles>> by_size;
  std::bitset<256> bytes;
};

template <std::size_t N>
using Gram = std::array<Nibbles, N>;

// How common each byte is in a text.
class ByteFrequencies {
 public:
  explicit ByteFrequencies(std::string_view sample);

  // The chance that a gram stands at a given place, were bytes independent.
  [[nodiscard]] double chance(std::span<const Nibbles> gram) const;

 private:
  std::array<double, 256> shares_{};
};

// Shares eight buckets among the grams, merging those that let the least extra text through.
template <std::size_t N>
simd::GramTable<N> pack(std::span<const Gram<N>> grams, const ByteFrequencies& frequencies);

}  // namespace regmax::detail
