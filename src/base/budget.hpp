#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <string>

#include "base/saturating.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

// Bounds a search that can explode. Memory is counted as it is taken, and work in steps, so that a
// search which is slow without being large ends too. Running out throws.
class Budget {
 public:
  explicit Budget(std::uint64_t max_memory)
      : max_memory_(max_memory),
        bytes_left_(std::min(max_memory, kMaxBytes)),
        steps_left_(saturating_multiply(max_memory, kStepsPerByte)) {}

  [[nodiscard]] std::uint64_t bytes_left() const { return bytes_left_; }

  void take(std::uint64_t bytes) {
    if (bytes > bytes_left_) fail("memory");
    bytes_left_ -= bytes;
  }

  void give_back(std::uint64_t bytes) { bytes_left_ += bytes; }

  // A step is a few nanoseconds: one edge followed, or one state compared.
  void work(std::uint64_t steps) {
    if (steps > steps_left_) fail("steps");
    steps_left_ -= steps;
  }

 private:
  static constexpr std::uint64_t kStepsPerByte = 2;
  // Whatever is numbered in 32 bits is charged at least 16 bytes, so its numbers cannot wrap.
  static constexpr std::uint64_t kMaxBytes = std::uint64_t{60} << 30;

  [[noreturn]] void fail(const char* resource) const {
    int shift = 30;
    while (shift > 0 && (max_memory_ == 0 || max_memory_ % (1U << shift) != 0)) shift -= 10;
    constexpr const char* kUnits[] = {"bytes", "KiB", "MiB", "GiB"};
    throw Error(ErrorKind::memory_limit,
                fmt::format("the search needs more {} than the memory limit of {} {} allows",
                            resource, max_memory_ >> shift, kUnits[shift / 10]));
  }

  std::uint64_t max_memory_;
  std::uint64_t bytes_left_;
  std::uint64_t steps_left_;
};

}  // namespace regmax::detail
