#include "search/grams/byte_grams.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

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

void merge_into(Gram& gram, const Gram& other) {
  gram.resize(std::min(gram.size(), other.size()));
  for (std::size_t i = 0; i < gram.size(); ++i) gram[i] |= other[i];
}

Grams exact_grams(const std::bitset<256>& bytes) {
  // Rows of the table of bytes that have the same low nibbles make one rectangle.
  Grams grams;
  for (std::size_t high = 0; high < 16; ++high) {
    Nibbles row;
    for (std::size_t byte = 16 * high; byte < 16 * high + 16; ++byte) {
      if (bytes[byte]) row |= Nibbles::of(byte);
    }
    if (row.low == 0) continue;
    const auto same =
        std::ranges::find(grams, row.low, [](const Gram& gram) { return gram[0].low; });
    if (same == grams.end()) {
      grams.push_back({row});
    } else {
      same->front() |= row;
    }
  }
  return grams;
}

}  // namespace regmax::detail
