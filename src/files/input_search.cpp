#include "files/input_search.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {

BlockScanner& Worker::scanner_for(const Job& job) {
  const Separator separator = separator_of(job.records);
  return scanners_.try_emplace(separator, plan_->programs.at(separator), plan_->options, tuning_)
      .first->second;
}

std::vector<Work> Worker::work() const {
  std::vector<Work> all;
  for (const auto& [separator, blocks] : scanners_) {
    for (const Scanner& scanner : blocks.scanners()) all.push_back(scanner.work());
  }
  return all;
}

InputSearch::InputSearch(const SearchPlan& plan, const Entry& entry, const Standing& standing,
                         Channel& channel)
    : plan_(&plan),
      feeder_(plan, entry),
      reporter_(plan, standing, channel),
      hints_{.wanted_length = standing.wanted_length} {}

std::chrono::nanoseconds InputSearch::step(Worker& worker, JobPool& jobs, std::size_t block_size) {
  // Opening and reading a small file takes as long as some hundreds of steps of an engine.
  constexpr std::uint64_t kStepsPerJob = 256;
  std::unique_ptr<Job> job = jobs.take();
  const bool is_filled = feeder_.fill(*job, block_size);
  poll_cancel_after(kStepsPerJob + job->block.text.size() / 16);
  if (!is_filled) {
    jobs.give_back(std::move(job));
    return {};
  }
  const std::chrono::nanoseconds claim_time = job->claim_time;

  std::unique_lock lock(mutex_);
  if (job->number != reported_) {
    const ScanHints hints = hints_;
    lock.unlock();
    worker.scanner_for(*job).scan_early(*job, hints);
    lock.lock();
  }
  if (const std::uint64_t number = job->number; number != reported_) {
    waiting_.emplace(number, std::move(job));
    return claim_time;
  }
  // Only the holder of the oldest job gets here, so one thread reports at a time.
  while (job) {
    lock.unlock();
    report(*job, worker);
    jobs.give_back(std::move(job));
    lock.lock();
    update_hints();
    auto next = waiting_.extract(++reported_);
    job = next ? std::move(next.mapped()) : nullptr;
  }
  return claim_time;
}

void InputSearch::report(Job& job, Worker& worker) {
  worker.scanner_for(job).settle(job, frontiers_, reporter_.wanted_length());
  reporter_.take(job);
}

void InputSearch::update_hints() {
  hints_.wanted_length = reporter_.wanted_length();
  hints_.old = frontiers_;
  for (Frontier& frontier : hints_.old) {
    std::erase_if(frontier.candidates, [&](const Candidate& candidate) {
      return candidate.length <= plan_->tuning.lead_size;
    });
  }
}

}  // namespace regmax::detail
