// Waits that a CancelScope can end.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <thread>

#include "regmax/cancel.hpp"

namespace regmax::detail {

// If it throws, the lock is not held.
template <typename Condition>
void wait_until(std::condition_variable& changed, std::unique_lock<std::mutex>& lock,
                Condition holds) {
  constexpr std::chrono::milliseconds kBetweenPolls{20};
  // Other changes may wake it more often than that, so the time is counted here.
  auto next_poll = std::chrono::steady_clock::time_point::min();
  while (!holds()) {
    if (const auto now = std::chrono::steady_clock::now(); now >= next_poll) {
      next_poll = now + kBetweenPolls;
      lock.unlock();
      CancelScope::poll();
      lock.lock();
    } else {
      changed.wait_until(lock, next_poll);
    }
  }
}

// Lets threads through one at a time, in the order of their numbers, from 0.
class Turnstile {
 public:
  void enter(std::uint64_t number) {
    if (next_ == number) return;
    // Most turns are over before a sleeping thread would wake: sleeping at once was 14% slower.
    constexpr std::chrono::microseconds kSpinTime{200};
    const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
    while (std::chrono::steady_clock::now() < deadline) {
      std::this_thread::yield();
      if (next_ == number) return;
    }
    std::unique_lock lock(mutex_);
    wait_until(moved_, lock, [&] { return next_ == number; });
  }

  void leave() {
    const std::scoped_lock lock(mutex_);
    ++next_;
    moved_.notify_all();
  }

 private:
  std::atomic<std::uint64_t> next_ = 0;
  std::mutex mutex_;
  std::condition_variable moved_;
};

}  // namespace regmax::detail
