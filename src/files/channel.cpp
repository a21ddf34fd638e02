#include "files/channel.hpp"

#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {

void Channel::start_block() {
  if (!is_direct_ && has_turn_) catch_up();
}

void Channel::end_block() {
  if (is_direct_) return outlet_->progress(tally_.bytes_read);
  const std::size_t size =
      results_.size() * sizeof(HeldResult) + texts_.capacity() + tally_.sample.size();
  *backlogs_ += size - std::exchange(counted_, size);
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
    end_block();
  }
  outlet_->end_input(tally_);
}

void Channel::hold(const FileResult& result) {
  const auto keep = [&](std::optional<std::string_view> text) {
    texts_ += text.value_or("");
    return text ? static_cast<std::uint32_t>(text->size()) : HeldResult::kAbsent;
  };
  const RecordMatch match = result.match.value_or(RecordMatch{});
  results_.push_back({.start = match.start,
                      .length = match.length,
                      .line = result.line.value_or(0),
                      .text_size = keep(match.text),
                      .record_size = keep(result.record),
                      .mismatches = match.mismatches,
                      .has_match = result.match.has_value(),
                      .has_strand = match.strand.has_value(),
                      .is_reverse = match.strand == Strand::reverse});
}

FileResult Channel::restored(const HeldResult& held, std::string_view& texts) const {
  const auto take = [&](std::uint32_t size) -> std::optional<std::string_view> {
    if (size == HeldResult::kAbsent) return std::nullopt;
    return std::exchange(texts, texts.substr(size)).substr(0, size);
  };
  FileResult result{.input = entry_->index, .file = entry_->path()};
  if (held.has_match) {
    result.match = {held.start, held.start + held.length, held.length, take(held.text_size),
                    held.mismatches};
    if (held.has_strand) result.match->strand = held.is_reverse ? Strand::reverse : Strand::forward;
  }
  if (held.line != 0) result.line = held.line;
  result.record = take(held.record_size);
  return result;
}

void Channel::catch_up() {
  is_direct_ = true;
  const std::string all_texts = std::move(texts_);
  std::string_view texts = all_texts;
  std::size_t given = 0;
  const auto give_results_until = [&](std::size_t count) {
    for (; given < count; ++given) {
      poll_cancel_after(1);
      outlet_->result(restored(results_[given], texts));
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
