#include "offsets.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace regmax::python {
namespace {

// Bit i says whether byte i, of at most eight, is 10xxxxxx.
std::uint8_t continuation_bits(std::string_view bytes) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t word = 0;
  bytes.size() == 8 ? std::memcpy(&word, bytes.data(), 8)
                    : std::memcpy(&word, bytes.data(), bytes.size());
  const std::uint64_t flags = (word & ~(word << 1)) >> 7 & 0x0101'0101'0101'0101;
  return static_cast<std::uint8_t>(flags * 0x0102'0408'1020'4080 >> 56);
}

constexpr std::array<std::uint8_t, 256> kBitCounts = [] {
  std::array<std::uint8_t, 256> counts{};
  for (unsigned i = 0; i < counts.size(); ++i) {
    counts[i] = static_cast<std::uint8_t>(std::popcount(i));
  }
  return counts;
}();

}  // namespace

void CharacterOffsets::append(std::string_view utf8) {
  while (!utf8.empty()) {
    // Up to the next multiple of eight, so that the bits lie in one element of a block.
    const std::string_view bytes = utf8.substr(0, 8 - size_ % 8);
    if (const std::uint8_t bits = continuation_bits(bytes); bits != 0) {
      const std::uint64_t start = size_ - size_ % kBlockSize;
      if (blocks_.empty() || blocks_.back().start != start) {
        blocks_.push_back({start, continuations_});
      }
      blocks_.back().is_continuation[(size_ - start) / 8] |=
          static_cast<std::uint8_t>(bits << size_ % 8);
      continuations_ += kBitCounts[bits];
    }
    size_ += bytes.size();
    utf8.remove_prefix(bytes.size());
  }
}

std::uint64_t CharacterOffsets::of_byte(std::uint64_t offset) const {
  const auto next = std::ranges::upper_bound(blocks_, offset, {}, &Block::start);
  if (next == blocks_.begin()) return offset;
  const Block& block = next[-1];
  const std::uint64_t within = std::min<std::uint64_t>(offset - block.start, kBlockSize);
  std::uint64_t continuations = block.continuations_before;
  for (std::size_t i = 0; i < within / 8; ++i)
    continuations += kBitCounts[block.is_continuation[i]];
  if (within % 8 != 0) {
    continuations += kBitCounts[block.is_continuation[within / 8] & ((1U << within % 8) - 1)];
  }
  return offset - continuations;
}

}  // namespace regmax::python
