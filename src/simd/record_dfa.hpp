// A DFA that gives, for each byte of a text, the length of the longest match that ends before it.
// A step has no branch, so the steps in several stretches of the text overlap.
//
// The ages of the live candidates are bytes, or *slots*, of one vector. A step shuffles the slots
// and adds 1 to each age. Its shuffle also copies the age of the accepting candidate to the first
// slot, which is the step's result.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace regmax::simd {

struct RecordDfa {
  static constexpr std::size_t kStretches = 4;

  // Ages and results are one more than a number of bytes, so a result of 0 means no match. They
  // stop at kUnknown.
  static constexpr std::uint8_t kUnknown = 0xFF;

  // The slots. The last always holds kUnknown.
  static constexpr std::uint8_t kResult = 0;
  static constexpr std::uint8_t kFirstAge = 1;
  static constexpr std::uint8_t kLastSlot = 15;
  using Slots = std::array<std::uint8_t, kLastSlot + 1>;
  static constexpr Slots kFirstSlots{0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, kUnknown};

  struct alignas(32) Step {
    static constexpr std::uint8_t kZero = 0x80;

    // It clears the ages and takes its result from the slot `result`.
    Step(std::uint8_t result, const Step* next_row) : next(next_row) {
      sources.fill(kZero);
      sources[kResult] = result;
      sources[kLastSlot] = kLastSlot;
    }

    Slots sources{};  // for each slot, the slot that it takes, or kZero
    const Step* next;
  };

  using Starts = std::array<std::size_t, kStretches>;

  std::array<std::uint8_t, 256> symbols{};  // by byte
  // A state is a row with a step for each symbol.
  const Step* first_row = nullptr;
};

}  // namespace regmax::simd
