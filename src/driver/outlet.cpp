#include "driver/outlet.hpp"

#include <utility>

#include "driver/block_scanner.hpp"

namespace regmax::detail {

Outlet::Outlet(const FileSearchOptions& options, const FileSearchHandlers& handlers)
    : handlers_(&handlers), min_length_(min_length_of(options)) {
  if (options.report == Report::longest) best_.emplace(1, min_length_);
  if (options.report == Report::top) best_.emplace(options.top, min_length_);
}

void Outlet::rank(const FileResult& result) {
  const std::uint64_t length = result.match->length;
  if (length < best_->wanted_length()) return;
  best_->add(length, {KeptResult(result), std::string(result.file.value_or(""))});
}

void Outlet::warning(const Warning& warning) const {
  if (handlers_->on_warning) handlers_->on_warning(warning);
}

void Outlet::error(const Error& error) const {
  if (!handlers_->on_error) throw Error(error);
  handlers_->on_error(error);
}

void Outlet::progress(std::uint64_t bytes_read) const {
  if (handlers_->on_progress) handlers_->on_progress(total_.bytes_read + bytes_read);
}

void Outlet::end_input(const Tally& tally) {
  total_.bytes += tally.bytes;
  total_.bytes_read += tally.bytes_read;
  total_.has_match = total_.has_match || tally.has_match;
  if (!total_.has_match) total_.sample.add(tally.sample);
}

Standing Outlet::standing() const {
  return {best_ ? best_->wanted_length() : min_length_, total_.has_match};
}

Tally Outlet::finish() && {
  if (best_ && handlers_->on_result) {
    for (const auto& [kept, file] : std::move(*best_).take()) {
      FileResult result = kept.result();
      if (result.file) result.file = file;
      handlers_->on_result(result);
    }
  }
  return std::move(total_);
}

}  // namespace regmax::detail
