#include "files/feeder.hpp"

#include <fmt/format.h>

#include <utility>

namespace regmax::detail {

bool Feeder::fill(Job& job, std::size_t size) {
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

bool Feeder::claim(Job& job, std::size_t size) {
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

bool Feeder::parse(Job& job) {
  if (!hints_) hints_.emplace(plan_->named, plan_->reading, *entry_, *reader_);
  reader_->parser().parse(job.chunk, job.block, hints_->unremarkable());
  job.entry = entry_;
  job.records = reader_->records();
  if (plan_->options.threads != 1) {
    job.lead = lead_.text();
    lead_.pass(job.block);
  }

  const auto named = [&](std::string_view message) {
    return fmt::format("{}: {}", name_of(entry_->input()), message);
  };
  job.warnings.clear();
  hints_->check(job.chunk, job.block, job.warnings);
  for (Warning& warning : job.warnings) warning.message = named(warning.message);
  job.error.reset();
  if (const auto& fault = job.chunk.fault) job.error = fault->within(name_of(entry_->input()));
  ended_ = job.ends_input();
  return true;
}

}  // namespace regmax::detail
