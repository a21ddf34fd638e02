#include "background_search.hpp"

#include <chrono>
#include <utility>

#include "regmax/cancel.hpp"

namespace regmax::python {
namespace {

constexpr std::size_t kMaxQueuedBytes = 1 << 20;
constexpr std::chrono::milliseconds kPollInterval{20};

BackgroundSearch::Result owned(const FileResult& found) {
  BackgroundSearch::Result result{
      .match = found.match, .file = std::string(found.file.value_or("")), .line = found.line};
  if (result.match) result.text = std::exchange(result.match->text, std::nullopt);
  result.record = found.record;
  result.name = found.name;
  return result;
}

}  // namespace

BackgroundSearch::BackgroundSearch(const Pattern& pattern, std::vector<Input> inputs,
                                   FileSearchOptions options)
    : thread_(&BackgroundSearch::run, this, pattern, std::move(inputs), std::move(options)) {}

std::vector<BackgroundSearch::Event> BackgroundSearch::take() {
  std::unique_lock lock(mutex_);
  while (
      !has_events_.wait_for(lock, kPollInterval, [&] { return !events_.empty() || has_ended_; })) {
    lock.unlock();
    CancelScope::poll();
    lock.lock();
  }
  if (is_stopped_) return {};
  if (events_.empty() && failure_) std::rethrow_exception(failure_);
  queued_bytes_ = 0;
  has_room_.notify_one();
  return std::exchange(events_, {});
}

void BackgroundSearch::stop() {
  {
    const std::lock_guard lock(mutex_);
    is_stopped_ = true;
  }
  has_room_.notify_one();
  std::call_once(joined_, [&] { thread_.join(); });
}

void BackgroundSearch::run(const Pattern& pattern, const std::vector<Input>& inputs,
                           const FileSearchOptions& options) {
  const FileSearchHandlers handlers{.on_result =
                                        [&](const FileResult& found) {
                                          Result result = owned(found);
                                          const std::size_t text_size =
                                              result.text ? result.text->size() : 0;
                                          add(std::move(result), text_size);
                                        },
                                    .on_warning = [&](const Warning& warning) { add(warning); },
                                    .on_error = [&](const Error& error) { add(error); }};
  std::exception_ptr failure;
  try {
    const CancelScope scope([&] { return is_stopped_.load(); });
    search_files(pattern, inputs, options, handlers);
  } catch (...) {
    failure = std::current_exception();
  }
  const std::lock_guard lock(mutex_);
  failure_ = failure;
  has_ended_ = true;
  has_events_.notify_all();
}

void BackgroundSearch::add(Event event, std::size_t text_size) {
  std::unique_lock lock(mutex_);
  has_room_.wait(lock, [&] { return queued_bytes_ < kMaxQueuedBytes || is_stopped_; });
  if (is_stopped_) throw Error(ErrorKind::cancelled, "the search was stopped");
  events_.push_back(std::move(event));
  queued_bytes_ += sizeof(Event) + text_size;
  has_events_.notify_one();
}

}  // namespace regmax::python
