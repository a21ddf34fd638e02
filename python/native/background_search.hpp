#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <variant>
#include <vector>

#include "regmax/files.hpp"

namespace regmax::python {

// Turns `search_files`, which calls handlers, into something to pull from. It searches on a thread
// of its own, never touches Python, and waits whenever a bounded queue is full.
class BackgroundSearch {
 public:
  // A `FileResult` that owns its strings.
  struct Result {
    std::optional<RecordMatch> match;  // without its text
    std::optional<std::string> text;
    std::string file;
    std::optional<std::uint64_t> line;
    std::optional<std::string> record;
    std::optional<std::string> name{};
  };
  // An `Error` is that of one input, after which the search goes on.
  using Event = std::variant<Result, Warning, Error>;

  BackgroundSearch(const Pattern& pattern, std::vector<Input> inputs, FileSearchOptions options);
  BackgroundSearch(const BackgroundSearch&) = delete;
  BackgroundSearch& operator=(const BackgroundSearch&) = delete;
  ~BackgroundSearch() { stop(); }

  // Waits for events, and gives none once the search has ended. Throws what ended it early, if
  // anything did. The wait obeys a `CancelScope`.
  [[nodiscard]] std::vector<Event> take();

  // Returns once the search has ended.
  void stop();

 private:
  void run(const Pattern& pattern, const std::vector<Input>& inputs,
           const FileSearchOptions& options);
  void add(Event event, std::size_t text_size = 0);

  std::mutex mutex_;
  std::condition_variable has_events_;
  std::condition_variable has_room_;
  std::vector<Event> events_;
  std::size_t queued_bytes_ = 0;
  bool has_ended_ = false;
  std::exception_ptr failure_;
  std::atomic<bool> is_stopped_ = false;
  std::once_flag joined_;
  std::thread thread_;
};

}  // namespace regmax::python
