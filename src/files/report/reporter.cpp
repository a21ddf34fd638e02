#include "files/report/reporter.hpp"

#include <functional>

#include "files/block_scanner.hpp"

namespace regmax::detail {

Reporter::Reporter(const Pattern& pattern, const FileSearchOptions& options,
                   const FileSearchHandlers& handlers)
    : handlers_(&handlers),
      emit_(handlers.on_result ? Emit(std::cref(handlers.on_result)) : [](const FileResult&) {}),
      block_(wants_of(options.report), pattern.options().dna),
      selection_(selection_for(options)) {}

Reporter::Selection Reporter::selection_for(const FileSearchOptions& options) {
  const std::uint64_t min_length = min_length_of(options);
  switch (options.report) {
    case Report::longest: return LongestSelection(min_length);
    case Report::each: return EachSelection(min_length);
    case Report::top: return MaximalSelection(min_length, options.top);
    case Report::all: break;
  }
  return MaximalSelection(min_length, std::nullopt);
}

std::uint64_t Reporter::wanted_length() const {
  return std::visit([](const auto& selection) { return selection.wanted_length(); }, selection_);
}

void Reporter::take(Job& job) {
  for (const Warning& warning : job.warnings) {
    if (handlers_->on_warning) handlers_->on_warning(warning);
  }
  if (job.error) {
    block_.abandon();
    std::visit([](auto& selection) { selection.abandon(); }, selection_);
    if (!handlers_->on_error) throw Error(*job.error);
    handlers_->on_error(*job.error);
    return;
  }
  block_.open(job);
  std::visit([&](auto& selection) { selection.take(block_, emit_); }, selection_);
  block_.close();
  if (handlers_->on_progress) handlers_->on_progress(job.bytes_read);
}

void Reporter::finish() && {
  std::visit([&](auto& selection) { selection.finish(emit_); }, selection_);
}

}  // namespace regmax::detail
