#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace regmax::detail {

// The calling thread and its helpers, which fail together. Each works under a CancelScope that ends
// it once another has thrown, so cancelling the caller cancels them all.
class Crew {
 public:
  // Runs `work` on this thread, waits for the helpers, and throws what was thrown first.
  void run(const std::function<void()>& work);

  // For `work` to call. False if the system allows no more threads.
  bool add_helper(std::function<void()> help);

 private:
  void guarded(const std::function<void()>& work);

  std::vector<std::thread> helpers_;
  std::atomic<bool> failed_ = false;

  std::mutex mutex_;
  std::condition_variable helper_ended_;
  std::size_t ended_ = 0;
  std::exception_ptr failure_;
};

}  // namespace regmax::detail
