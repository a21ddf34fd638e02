#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "base/budget.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {

// Lets a question try one method after another. A trial asks `is_spent` as it goes and gives up,
// where a Budget would throw. The last resort never gives up: it runs until its budget throws.
class Allowance {
 public:
  static Allowance last_resort(std::uint64_t max_memory) {
    return {Budget(max_memory), max_memory, kSaturated, kSaturated};
  }

  // An array that doubles needs three times its size for a moment, so a trial stops at a third.
  static Allowance trial(std::uint64_t steps, std::uint64_t max_memory) {
    return {Budget(kSaturated), max_memory, steps, std::min(max_memory / 3, kMostTrialBytes)};
  }

  [[nodiscard]] Budget& budget() { return budget_; }
  [[nodiscard]] std::uint64_t max_memory() const { return max_memory_; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }
  [[nodiscard]] std::uint64_t steps_taken() const { return first_steps_ - budget_.steps_left(); }
  [[nodiscard]] std::uint64_t bytes_taken() const { return first_bytes_ - budget_.bytes_left(); }

  // Sticky: once it is true, partial results must be discarded.
  [[nodiscard]] bool is_spent() {
    is_spent_ = is_spent_ || steps_taken() > steps_ || bytes_taken() > bytes_;
    return is_spent_;
  }

  void double_steps() { steps_ = saturating_add(steps_, steps_); }

 private:
  static constexpr std::uint64_t kMostTrialBytes = std::uint64_t{8} << 30;

  Allowance(Budget budget, std::uint64_t max_memory, std::uint64_t steps, std::uint64_t bytes)
      : budget_(std::move(budget)),
        max_memory_(max_memory),
        first_steps_(budget_.steps_left()),
        first_bytes_(budget_.bytes_left()),
        steps_(steps),
        bytes_(bytes) {}

  Budget budget_;
  std::uint64_t max_memory_;
  std::uint64_t first_steps_;
  std::uint64_t first_bytes_;
  std::uint64_t steps_;
  std::uint64_t bytes_;
  bool is_spent_ = false;
};

// Most questions end within the first trial, which takes under a millisecond. Each round of trials
// starts afresh with eight times the steps, so those before it add only a seventh.
inline constexpr std::uint64_t kFirstTrialSteps = std::uint64_t{1} << 17;
inline constexpr std::uint64_t kTrialGrowth = 8;

}  // namespace regmax::detail
