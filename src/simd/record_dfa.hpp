// A DFA that finds the longest match in a short record with no branch and no store, so that the
// steps of several records overlap.
//
// Its registers hold the ages of the live candidates, as eight 16-bit slots of one vector. A step
// shuffles the slots and adds 1 to each age. The two lowest slots, read as one 32-bit number, rank
// the match that ends at this step: first by its length, and then by how early it ends. So one
// maximum keeps the best match.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace regmax::simd {

struct RecordDfa {
  static constexpr std::size_t kRecordsAtOnce = 4;
  static constexpr std::size_t kMaxRecordSize = 60'000;

  // The slots. The countdown starts at kFirstCount. Lengths and ages are one more than the number
  // of bytes, so that a length of 0 means no match. Only the first age is set at the start, to 1.
  static constexpr std::size_t kCountdown = 0;
  static constexpr std::size_t kLength = 1;
  static constexpr std::size_t kFirstAge = 2;
  static constexpr std::size_t kSlots = 8;
  static constexpr std::uint16_t kFirstCount = 0xFFFF;

  // For each byte of the slots, the byte that it takes, or kZero. A new one clears all but the
  // countdown.
  struct alignas(16) Shuffle {
    static constexpr std::uint8_t kZero = 0x80;

    Shuffle() {
      bytes.fill(kZero);
      take(kCountdown, kCountdown);
    }
    void take(std::size_t target, std::size_t source) {
      bytes[2 * target] = static_cast<std::uint8_t>(2 * source);
      bytes[2 * target + 1] = static_cast<std::uint8_t>(2 * source + 1);
    }

    std::array<std::uint8_t, 2 * kSlots> bytes{};
  };

  struct Outcome {
    std::uint32_t row;
    std::uint32_t best_rank;

    [[nodiscard]] bool has_match() const { return best_rank >> 16 != 0; }
    [[nodiscard]] std::uint32_t length() const { return (best_rank >> 16) - 1; }
    [[nodiscard]] std::uint32_t end() const { return kFirstCount - 1 - (best_rank & 0xFFFF); }
    friend bool operator==(const Outcome&, const Outcome&) = default;
  };

  using Texts = std::array<const char*, kRecordsAtOnce>;
  using Outcomes = std::array<Outcome, kRecordsAtOnce>;

  std::array<std::uint8_t, 256> symbols{};  // by byte
  std::uint32_t first_row = 0;
  // Both are indexed by a row plus a symbol.
  std::vector<std::uint32_t> next_rows;
  std::vector<Shuffle> shuffles;
};

}  // namespace regmax::simd
