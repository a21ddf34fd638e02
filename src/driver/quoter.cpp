#include "driver/quoter.hpp"

#include <algorithm>

namespace regmax::detail {

void Quoter::open(const Job& job) {
  job_ = &job;
  locator_.emplace(job.block);
  gaps_.add(job.block);
}

void Quoter::close(std::uint64_t from) {
  if (job_->block.separators > 0) history_.clear();
  keep_of_block({from, job_->part().end()});
}

void Quoter::keep_of_block(History::Range range) {
  const Block& block = job_->block;
  const std::uint64_t start = std::max({range.start, history_.end(), block.offset});
  if (start > range.end) return;
  history_.keep(block.text.view().substr(start - block.offset, range.end - start), start,
                locator_->column_of(start));
}

const Result& Quoter::quote(const Match& match) {
  const Block& block = job_->block;
  const History::Range range = needs(match);
  std::string_view text;
  if (range.start >= block.offset) [[likely]] {
    const simd::Place place = locator_->place_of(range.start);
    name_record(place.line);
    result_.column = place.column;
    text = block.text.view().substr(range.start - block.offset, range.end - range.start);
  } else {
    keep_of_block(range);
    name_record(0);
    result_.column = history_.column_at(range.start);
    text = history_.text(range);
  }
  static_cast<Match&>(result_) = match;
  result_.has_match = true;
  if (match.length > kMaxTextLength) {
    result_.column -= match.length;
    result_.is_long_gap = gaps_.is_mostly_gap(match.start, match.end);
    result_.text.reset();
  } else if (match.strand == Strand::reverse) {
    result_.text = reversed_text_ = reverse_complement(text);
  } else {
    result_.text = text;
  }
  return result_;
}

const Result& Quoter::quote_record(std::size_t record) {
  name_record(record);
  result_.has_match = false;
  result_.text.reset();
  return result_;
}

void Quoter::name_record(std::size_t record) {
  const Block& block = job_->block;
  if (job_->records == Records::lines) result_.line = block.records_before + record + 1;
  result_.id = record < block.ids.size() ? std::optional(block.ids[record]) : std::nullopt;
}

}  // namespace regmax::detail
