#pragma once

#include <cstdint>

#include "regmax/cancel.hpp"

namespace regmax::detail {

// Every loop that can run for long says how many steps it has taken, each of a few nanoseconds to
// a few dozen. So a CancelScope is asked every millisecond or so, at the cost of a subtraction.
inline void poll_cancel_after(std::uint64_t steps) {
  constexpr std::uint64_t kStepsPerPoll = 1 << 16;
  static constinit thread_local std::uint64_t steps_left = kStepsPerPoll;
  if (steps < steps_left) [[likely]] {
    steps_left -= steps;
    return;
  }
  steps_left = kStepsPerPoll;
  CancelScope::poll();
}

}  // namespace regmax::detail
