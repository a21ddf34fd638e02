#include "files/feeder.hpp"

#include <utility>

namespace regmax::detail {

bool Feeder::fill(FileJob& job, std::size_t size) {
  job.number = jobs_++;
  claiming_.enter(job.number);
  const bool is_claimed = !done() && claim(job, size);
  claiming_.leave();
  // Then no later job is claimed either, so none waits for this one's turn to parse.
  if (!is_claimed) return false;
  reader_->load(job.chunk);
  parsing_.enter(job.number);
  const bool is_parsed = !ended_ && parse(job);
  parsing_.leave();
  return is_parsed;
}

bool Feeder::claim(FileJob& job, std::size_t size) {
  const auto start = std::chrono::steady_clock::now();
  if (!reader_) reader_.emplace(*entry_, plan_->reading);
  if (reader_->is_skipped()) {
    all_claimed_ = true;
    return false;
  }
  // The buffer that was used last is the one in the cache.
  std::swap(job.chunk.text, job.block.text);
  // A fault in an earlier chunk ends the wait for a stream that has gone idle since.
  bool gave_up = false;
  try {
    const CancelScope scope([&] { return gave_up = ended_; });
    reader_->claim(job.chunk, size);
  } catch (const Error&) {
    if (!gave_up) throw;
    return false;
  }
  all_claimed_ = job.chunk.is_end || job.chunk.fault;
  job.claim_time = std::chrono::steady_clock::now() - start;
  return true;
}

bool Feeder::parse(FileJob& job) {
  if (!maker_) maker_.emplace(plan_->search, entry_->input(), reader_->facts());
  maker_->make(job.chunk, job);
  if (job.block.is_last && job.chunk.facts.lacks_bgzip_end) {
    maker_->warn(Warning::of(Warning::Kind::maybe_truncated,
                             "it lacks bgzip's end marker, so it may be truncated",
                             {"what it holds was searched"}),
                 job);
  }
  if (plan_->search.options.threads != 1) {
    job.lead = lead_.text();
    lead_.pass(job.block);
  }
  ended_ = job.ends_input();
  return true;
}

}  // namespace regmax::detail
