// A line on standard error, if that is a terminal, for work that lasts over a second.
#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <thread>

namespace regmax::cli {

// Shows the time spent, for as long as it lives.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

 private:
  std::thread ticker_;
};

// Adds the bytes read to the line.
void set_progress(std::uint64_t bytes, std::optional<std::uint64_t> total);

// Adds how many patterns of a list have been judged instead.
void set_progress_of_patterns(std::uint64_t done, std::uint64_t total);

// Erases the line for good: for a command that waits for the user to type.
void stop_progress();

// Erases the line, which stays away while the lock is held and for a second after.
[[nodiscard]] std::unique_lock<std::mutex> pause_progress();

}  // namespace regmax::cli
