#include "files/threads/crew.hpp"

#include <system_error>
#include <utility>

#include "files/threads/waiting.hpp"

namespace regmax::detail {

void Crew::run(const std::function<void()>& work) {
  guarded([&] {
    work();
    std::unique_lock lock(mutex_);
    wait_until(helper_ended_, lock, [&] { return ended_ == helpers_.size(); });
  });
  for (std::thread& helper : helpers_) helper.join();
  if (failure_) std::rethrow_exception(failure_);
}

bool Crew::add_helper(std::function<void()> help) try {
  helpers_.emplace_back([this, help = std::move(help)] {
    guarded(help);
    const std::scoped_lock lock(mutex_);
    ++ended_;
    helper_ended_.notify_one();
  });
  return true;
} catch (const std::system_error&) {
  return false;
}

void Crew::guarded(const std::function<void()>& work) try {
  const CancelScope scope([this] { return failed_.load(); });
  work();
} catch (...) {
  const std::scoped_lock lock(mutex_);
  if (!failure_) failure_ = std::current_exception();
  failed_ = true;
}

}  // namespace regmax::detail
