#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "output/result_printer.hpp"
#include "regmax/files.hpp"

namespace regmax::cli {

// Shows a search of files as it goes: its results, warnings, errors and progress.
class SearchOutput {
 public:
  SearchOutput(ResultPrinter printer, std::span<const Input> inputs);

  // Nothing if it ended early because the output was closed.
  std::optional<SearchStats> search(const Pattern& pattern, const FileSearchOptions& options);

  [[nodiscard]] bool has_found() const { return found_; }
  [[nodiscard]] bool has_failed() const { return failures_ > 0; }

 private:
  using Clock = std::chrono::steady_clock;

  void take_result(const FileResult& result, Report report);
  void take_progress(std::uint64_t bytes);
  [[nodiscard]] bool all_failed() const {
    return has_failed() && failures_ == inputs_.size() && !has_folder_;
  }

  ResultPrinter printer_;
  std::span<const Input> inputs_;
  bool has_folder_ = false;
  bool has_stream_ = false;
  std::optional<std::uint64_t> total_size_ = 0;

  bool found_ = false;
  bool has_printed_ = false;
  std::size_t failures_ = 0;
  Clock::time_point last_flush_ = Clock::now();
  std::atomic<Clock::time_point> last_block_ = Clock::now();
};

}  // namespace regmax::cli
