#include "files/input_search.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/cancel.hpp"
#include "base/utf8.hpp"

namespace regmax::detail {

Finders& Worker::finders_for(Records records) {
  const std::vector<Method>& methods = plan_->for_records(records).methods;
  return finders_.try_emplace(separator_of(records), methods, plan_->order(), tuning_)
      .first->second;
}

void Worker::add_work(Work& work) const {
  for (const auto& [separator, finders] : finders_) finders.add_work(work);
}

std::chrono::nanoseconds InputSearch::step(Worker& worker, JobPool& jobs, std::size_t block_size) {
  // Opening and reading a small file takes as long as some hundreds of steps of an engine.
  constexpr std::uint64_t kStepsPerJob = 256;
  std::unique_ptr<FileJob> job = jobs.take();
  const bool is_filled = feeder_.fill(*job, block_size);
  poll_cancel_after(kStepsPerJob + job->block.text.size() / 16);
  if (!is_filled) {
    jobs.give_back(std::move(job));
    return {};
  }
  const std::chrono::nanoseconds claim_time = job->claim_time;

  std::unique_lock lock(mutex_);
  if (job->number != reported_) {
    Outlook outlook = outlook_;
    lock.unlock();
    scan_early(*job, std::move(outlook), worker);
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
    if (plan_->search.options.threads != 1) update_outlook();
    auto next = waiting_.extract(++reported_);
    job = next ? std::move(next.mapped()) : nullptr;
  }
  return claim_time;
}

void InputSearch::scan_early(FileJob& job, Outlook outlook, Worker& worker) const {
  const SearchPlan& plan = plan_->search;
  const std::size_t finders = plan.for_records(job.records).methods.size();
  // What one record wants says nothing of another.
  if (plan.options.report == Report::each) outlook.wanted.clear();
  outlook.wanted.resize(finders, std::max(standing_.wanted, plan.goal.least));
  outlook.old.resize(finders);
  const bool lead_is_whole = job.block.column <= utf8::length(job.lead);
  worker.finders_for(job.records)
      .scan_early(job.part(), plan.goal, outlook.wanted, job.lead, lead_is_whole, outlook.old,
                  job.harvest);
}

void InputSearch::report(FileJob& job, Worker& worker) {
  if (!reporter_) {
    reporter_.emplace(plan_->search, job.records, standing_, channel_->tally(), *channel_);
    channel_->set_records(job.records);
  }
  channel_->start_block();
  reporter_->take(job, worker.finders_for(job.records));
  channel_->end_block(job.chunk.facts.bytes_read);
}

void InputSearch::update_outlook() {
  outlook_.wanted.assign(reporter_->wanted().begin(), reporter_->wanted().end());
  outlook_.old.resize(outlook_.wanted.size());
  for (std::size_t i = 0; i < outlook_.old.size(); ++i) {
    const Frontier& frontier = reporter_->bookmarks()[i].frontier;
    Frontier& old = outlook_.old[i] = {.before = frontier.before};
    for (const Candidate& candidate : frontier.candidates) {
      if (candidate.length > plan_->tuning.lead_size) old.candidates.push_back(candidate);
    }
  }
}

}  // namespace regmax::detail
