#include "output/search_output.hpp"

#include <sys/stat.h>

#include <utility>

#include "options/pattern_options.hpp"
#include "output/output.hpp"
#include "output/progress.hpp"
#include "regmax/cancel.hpp"

namespace regmax::cli {
namespace {

// A write for each of many small files would take longer than their search.
constexpr std::chrono::milliseconds kBetweenFlushes{20};

// A stream that has given nothing for so long may never give more.
constexpr std::chrono::milliseconds kIdleTime{200};

}  // namespace

SearchOutput::SearchOutput(ResultPrinter printer, std::span<const Input> inputs)
    : printer_(std::move(printer)), inputs_(inputs) {
  for (const Input& input : inputs) {
    struct stat status {};
    if (input.kind == Input::Kind::file && stat(input.value.c_str(), &status) != 0) continue;
    if (!S_ISREG(status.st_mode)) total_size_.reset();
    if (total_size_) *total_size_ += status.st_size;
    has_folder_ = has_folder_ || S_ISDIR(status.st_mode);
    has_stream_ = has_stream_ || (!S_ISDIR(status.st_mode) && !S_ISREG(status.st_mode));
  }
}

std::optional<SearchStats> SearchOutput::search(const Pattern& pattern,
                                                const FileSearchOptions& options) try {
  const FileSearchHandlers handlers{
      .on_result = [&](const FileResult& result) { take_result(result, options.report); },
      .on_warning = print_warning,
      .on_error =
          [this](const Error& error) {
            ++failures_;
            print_error(error);
          },
      .on_progress = [this](std::uint64_t bytes) { take_progress(bytes); },
      .on_records = [this](Records records) { printer_.print_header(records); }};
  // With no more to write, no write would show that the reader has gone.
  const CancelScope scope([this] {
    return has_stream_ && Clock::now() - last_block_.load() > kIdleTime && reader_has_left();
  });
  SearchStats stats = search_files(pattern, inputs_, options, handlers);
  printer_.print_header(options.records.value_or(Records::lines));
  if (!has_printed_ && options.report == Report::longest && !all_failed())
    printer_.print_no_match();
  return stats;
} catch (const OutputClosed&) {
  return std::nullopt;
} catch (const Error& error) {
  if (error.kind() != ErrorKind::cancelled) throw;
  return std::nullopt;
}

void SearchOutput::take_result(const FileResult& result, Report report) {
  found_ = found_ || result.match;
  has_printed_ = true;
  result.match || report == Report::each ? printer_.print(result)
                                         : printer_.print_no_match(result.name);
}

void SearchOutput::take_progress(std::uint64_t bytes) {
  const Clock::time_point now = Clock::now();
  last_block_ = now;
  // A slow pipe's results are shown as they come.
  if (has_stream_ || now - last_flush_ >= kBetweenFlushes) {
    last_flush_ = now;
    flush_output();
    set_progress(bytes, total_size_);
  }
  stop_if_output_closed();
}

}  // namespace regmax::cli
