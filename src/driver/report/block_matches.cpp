#include "driver/report/block_matches.hpp"

#include <algorithm>
#include <limits>

#include "driver/block_scanner.hpp"

namespace regmax::detail {

void BlockMatches::open(Job& job) {
  job_ = &job;
  matches_ = {};
  result_ = {.input = job.entry->index, .file = job.entry->path()};
  settled_ = std::numeric_limits<std::uint64_t>::max();
  for (std::size_t i = 0; i < job.scans.size(); ++i) {
    Scan& scan = job.scans[i];
    std::optional<StrandState>& strand = strands_[i];
    if (!strand) {
      strand.emplace(StrandState{scan.program, PendingMatches(*scan.program)});
      const FileSearchOptions& options = plan_->options;
      strand->pending.reset(wants_of(options.report));
      if (options.report == Report::top) strand->pending.set_top_count(options.top);
    }
    strand->pending.decide({job.block.text.view(), job.block.offset, job.ends_only_record()},
                           scan.found);
    strand->locator.emplace(job);
    matches_[i] = scan.found.matches();
    if (job.block.is_last) continue;
    settled_ = std::min({settled_, scan.after.oldest_start(), strand->pending.oldest_start()});
  }
}

void BlockMatches::close() {
  for (std::size_t i = 0; i < job_->scans.size(); ++i) hold_pending(*strands_[i]);
  history_.advance(*job_);
}

const FileResult& BlockMatches::result_of(const Match& match) {
  StrandState& strand = *strands_[match.strand == strands_[0]->program->strand ? 0 : 1];
  if (match.end < job_->block.offset) {
    result_ = strand.held.at({match.end, match.start}).result();
  } else {
    locate(match, *strand.locator);
  }
  RecordMatch& found = *result_.match;
  found.mismatches = match.mismatches;
  if (plan_->shows_strands) found.strand = match.strand;
  if (match.strand == Strand::reverse && found.text) {
    found.text = reversed_text_ = reverse_complement(*found.text);
  }
  return result_;
}

const FileResult& BlockMatches::result_for_record(std::size_t record) {
  name_record(record);
  result_.match.reset();
  return result_;
}

void BlockMatches::name_record(std::size_t record) {
  const Block& block = job_->block;
  if (job_->records == Records::lines) result_.line = block.records_before + record + 1;
  if (record < block.ids.size()) result_.record = block.ids[record];
}

// A match is found in the block where it ends, so its place is counted back from there.
void BlockMatches::locate(const Match& match, Locator& locator) {
  locator.advance_to(match.end);
  name_record(locator.record());
  RecordMatch& found = result_.match ? *result_.match : result_.match.emplace(RecordMatch{});
  found.start = locator.column() - match.length;
  found.end = locator.column();
  found.length = match.length;
  if (match.length <= kMaxTextLength) {
    found.text = history_.text_of(match, job_->block);
  } else {
    found.text.reset();
  }
}

void BlockMatches::hold_pending(StrandState& strand) {
  const std::vector<PendingMatches::Entry>& entries = strand.pending.entries();
  const auto first_new = std::ranges::partition_point(
      entries, [&](const auto& entry) { return entry.match.end < job_->block.offset; });
  // Once half of what is held has gone, a pass over the rest has been paid for.
  if (std::ssize(strand.held) > 2 * (first_new - entries.begin())) {
    auto old = std::exchange(strand.held, {});
    for (auto entry = entries.begin(); entry != first_new; ++entry) {
      strand.held.insert(old.extract({entry->match.end, entry->match.start}));
    }
  }
  Locator locator(*job_);
  for (auto entry = first_new; entry != entries.end(); ++entry) {
    const Match& match = entry->match;
    locate(match, locator);
    strand.held.try_emplace(strand.held.end(), {match.end, match.start}, result_);
  }
}

}  // namespace regmax::detail
