#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace regmax::detail {

// A bit set of a few machine words. Unlike std::bitset it gives out its bytes, and shifts by one
// in a few instructions.
template <std::size_t Words>
class Bits {
 public:
  void set(std::size_t bit) { words_[bit / 64] |= std::uint64_t{1} << (bit % 64); }
  [[nodiscard]] bool test(std::size_t bit) const {
    return (words_[bit / 64] >> (bit % 64) & 1) != 0;
  }

  [[nodiscard]] std::uint8_t byte(std::size_t index) const {
    return static_cast<std::uint8_t>(words_[Words == 1 ? 0 : index / 8] >> (index % 8 * 8));
  }

  template <typename Visit>
  void for_each_bit(Visit visit) const {
    for (std::size_t i = 0; i < Words; ++i) {
      for (std::uint64_t word = words_[i]; word != 0; word &= word - 1) {
        visit(64 * i + std::countr_zero(word));
      }
    }
  }

  // Calls `visit(index, value)`.
  template <typename Visit>
  void for_each_nonzero_byte(Visit visit) const {
    for (std::size_t i = 0; i < Words; ++i) {
      for (std::uint64_t word = words_[i]; word != 0;) {
        const int shift = std::countr_zero(word) & ~7;
        visit(8 * i + shift / 8, static_cast<std::uint8_t>(word >> shift));
        word &= ~(std::uint64_t{0xFF} << shift);
      }
    }
  }

  [[nodiscard]] bool any() const {
    std::uint64_t all = 0;
    for (const std::uint64_t word : words_) all |= word;
    return all != 0;
  }

  // Bit i becomes bit i + 1.
  [[nodiscard]] Bits shifted() const {
    Bits result;
    for (std::size_t i = 0; i < Words; ++i) {
      result.words_[i] = words_[i] << 1 | (i > 0 ? words_[i - 1] >> 63 : 0);
    }
    return result;
  }

  Bits& operator|=(const Bits& other) { return *this = *this | other; }

  friend Bits operator|(Bits left, const Bits& right) {
    for (std::size_t i = 0; i < Words; ++i) left.words_[i] |= right.words_[i];
    return left;
  }
  friend Bits operator&(Bits left, const Bits& right) {
    for (std::size_t i = 0; i < Words; ++i) left.words_[i] &= right.words_[i];
    return left;
  }
  friend Bits operator-(Bits left, const Bits& right) {
    for (std::size_t i = 0; i < Words; ++i) left.words_[i] &= ~right.words_[i];
    return left;
  }

 private:
  std::array<std::uint64_t, Words> words_{};
};

}  // namespace regmax::detail
