#pragma once

#include <cstdint>
#include <limits>

namespace regmax::detail {

// Stands for itself and every greater number.
inline constexpr std::uint64_t kSaturated = std::numeric_limits<std::uint64_t>::max();

constexpr std::uint64_t saturating_add(std::uint64_t left, std::uint64_t right) {
  std::uint64_t sum = 0;
  return __builtin_add_overflow(left, right, &sum) ? kSaturated : sum;
}

constexpr std::uint64_t saturating_multiply(std::uint64_t left, std::uint64_t right) {
  std::uint64_t product = 0;
  return __builtin_mul_overflow(left, right, &product) ? kSaturated : product;
}

}  // namespace regmax::detail
