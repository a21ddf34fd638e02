#pragma once

#include <condition_variable>
#include <cstddef>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "files/file_job.hpp"
#include "files/threads/waiting.hpp"

namespace regmax::detail {

// Jobs are reused, the latest first, so their buffers stay in the cache. Their number bounds the
// memory.
class JobPool {
 public:
  // Replaces the jobs, of which none is in use, with `count` that hold no memory yet.
  void renew(std::size_t count) {
    free_.clear();
    for (; count > 0; --count) give_back(std::make_unique<FileJob>());
  }

  std::unique_ptr<FileJob> take() {
    std::unique_lock lock(mutex_);
    wait_until(freed_, lock, [&] { return !free_.empty(); });
    std::unique_ptr<FileJob> job = std::move(free_.back());
    free_.pop_back();
    return job;
  }

  void give_back(std::unique_ptr<FileJob> job) {
    const std::scoped_lock lock(mutex_);
    free_.push_back(std::move(job));
    freed_.notify_one();
  }

 private:
  std::mutex mutex_;
  std::condition_variable freed_;
  std::vector<std::unique_ptr<FileJob>> free_;
};

}  // namespace regmax::detail
