// From sets of characters to the bytes that vectors look for. Every step may add byte sequences,
// and none loses one, so a filter may pass too much but never too little.
#pragma once

#include <bitset>
#include <cstdint>
#include <vector>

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

// The byte sequences that have one of the given bytes at each place, whatever follows.
using Gram = std::vector<Nibbles>;
using Grams = std::vector<Gram>;

// How the characters of a set are spelt in UTF-8.
struct Spellings {
  explicit Spellings(const CharSet& set);

  // For each size of character that the set has, the bytes at each place.
  Grams by_size;
  std::bitset<256> bytes;
};

// Makes `gram` hold the sequences of `other` too.
void merge_into(Gram& gram, const Gram& other);

// Grams of one place that together hold just these bytes.
Grams exact_grams(const std::bitset<256>& bytes);

}  // namespace regmax::detail
