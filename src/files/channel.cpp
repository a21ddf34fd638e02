#include "files/channel.hpp"

#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {

void Channel::start_block() {
  if (!is_direct_ && has_turn_) catch_up();
}

void Channel::end_block(std::uint64_t bytes_read) {
  bytes_read_ = bytes_read;
  if (is_direct_) return outlet_->progress(bytes_read);
  const std::size_t size = results_memory_ + tally_.memory();
  *backlogs_ += size - std::exchange(counted_, size);
}

void Channel::result(const Result& result) {
  if (is_direct_) return outlet_->result(result);
  results_memory_ += results_.emplace_back(result).memory();
}

void Channel::warning(const Warning& warning) {
  is_direct_ ? outlet_->warning(warning) : messages_.push_back({results_.size(), warning});
}

void Channel::error(const Error& error) {
  is_direct_ ? outlet_->error(error) : messages_.push_back({results_.size(), error});
}

void Channel::close() {
  if (!is_direct_) {
    catch_up();
    outlet_->progress(bytes_read_);
  }
  outlet_->end_input(std::move(tally_));
}

void Channel::catch_up() {
  is_direct_ = true;
  outlet_->start_input(entry_->index, entry_->path());
  if (records_) outlet_->records(*records_);
  std::size_t given = 0;
  const auto give_results_until = [&](std::size_t count) {
    for (; given < count; ++given) {
      poll_cancel_after(1);
      outlet_->result(results_[given].result());
    }
  };
  for (const auto& [results_before, content] : std::exchange(messages_, {})) {
    give_results_until(results_before);
    const Warning* warning = std::get_if<Warning>(&content);
    warning != nullptr ? outlet_->warning(*warning) : outlet_->error(std::get<Error>(content));
  }
  give_results_until(results_.size());
  results_.clear();
  if (counted_ > 0) *backlogs_ -= std::exchange(counted_, 0);
}

}  // namespace regmax::detail
