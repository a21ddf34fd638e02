#include "files/pipeline.hpp"

#include <sched.h>

#include <algorithm>
#include <chrono>
#include <system_error>
#include <thread>

namespace regmax::detail {
namespace {

// One thread reads for all, so more than this find no work; and each costs memory.
constexpr std::uint64_t kMaxThreads = 32;

// A block may have a match at every byte, and then they outweigh it 24 times. So blocks for lists
// are smaller, and more so the more threads hold one.
constexpr std::size_t kListingBlockDivisor = 4;
constexpr std::size_t kThreadsPerDivisor = 2;

// A read is over before a sleeping thread would wake: where reading is the cost, sleeping at once
// was 14% slower.
constexpr std::chrono::microseconds kSpinTime{200};

std::size_t available_cores() {
#ifdef CPU_COUNT
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

std::unique_lock<std::mutex> lock_eagerly(std::mutex& mutex) {
  std::unique_lock lock(mutex, std::try_to_lock);
  const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
  while (!lock.owns_lock() && !lock.try_lock()) {
    if (std::chrono::steady_clock::now() > deadline) lock.lock();
    std::this_thread::yield();
  }
  return lock;
}

Separator separator_of(Records records) {
  return records == Records::file ? Separator::none : Separator::line_feed;
}

BlockSizes block_sizes(const FileSearchOptions& options, const PipelineTuning& tuning,
                       std::size_t threads) {
  const std::size_t divisor = options.report == Report::longest
                                  ? 1
                                  : std::max(kListingBlockDivisor, threads / kThreadsPerDivisor);
  return {std::max<std::size_t>(tuning.block_size / divisor, 1),
          threads > 1 ? tuning.lead_size : 0};
}

}  // namespace

Pipeline::Pipeline(const Pattern& pattern, std::span<const Input> inputs,
                   const FileSearchOptions& options, const FileSearchHandlers& handlers,
                   const PipelineTuning& tuning)
    : options_(&options),
      tuning_(tuning),
      threads_(std::min(options.threads.value_or(available_cores()), kMaxThreads)),
      feeder_(pattern, inputs, options, block_sizes(options, tuning, threads_)),
      reporter_(pattern, options, handlers) {
  for (const Input& input : inputs) {
    const Separator separator = separator_of(records_of(input, options));
    if (!programs_.contains(separator)) {
      programs_[separator] = programs_for(pattern, options.search, separator);
    }
  }
}

Pipeline::Outcome Pipeline::run() {
  Worker& first = workers_.emplace_back();
  run_alone(first);
  if (!feeder_.done()) run_in_parallel(first);
  std::move(reporter_).finish();

  Outcome outcome{.bytes = bytes_, .threads = workers_.size()};
  for (const Worker& worker : workers_) {
    for (const auto& [separator, blocks] : worker) {
      for (const Scanner& scanner : blocks.scanners()) outcome.work.push_back(scanner.work());
    }
  }
  return outcome;
}

void Pipeline::run_alone(Worker& worker) {
  Job& job = *free_jobs_.emplace_back(std::make_unique<Job>());
  // Threads share the scanning but not the reading, so they start once scanning has outweighed a
  // third of the reading for long enough. At a quarter of it, two threads gained nothing.
  using Clock = std::chrono::steady_clock;
  Clock::duration to_gain{};
  do {
    const Clock::time_point start = Clock::now();
    feeder_.fill(job);
    const Clock::time_point read = Clock::now();
    report(job, worker);
    to_gain = std::max(to_gain + (Clock::now() - read) - (read - start) / 3, Clock::duration{});
  } while (!feeder_.done() && (threads_ == 1 || to_gain < tuning_.time_before_threads));
  hints_ = hints_after(job);
}

void Pipeline::run_in_parallel(Worker& worker) {
  // The other threads need not fill a cache of their own to learn that the DFA declines.
  for (const auto& [separator, blocks] : worker) {
    const Work work = blocks.scanners().front().work();
    if (work.bits + work.nfa > 0) tuning_.search.starts_on_probation = true;
  }
  // The spare jobs let threads go on while an older block is still being scanned.
  while (free_jobs_.size() < threads_ + 2) free_jobs_.push_back(std::make_unique<Job>());
  {
    std::vector<std::jthread> threads;
    try {
      while (workers_.size() < threads_) {
        threads.emplace_back([this, &other = workers_.emplace_back()] { work(other); });
      }
    } catch (const std::system_error&) {
      workers_.pop_back();  // The system allows no more threads; those that run will do.
    }
    work(worker);
  }
  if (failure_) std::rethrow_exception(failure_);
}

void Pipeline::work(Worker& worker) try {
  ScanHints hints;
  while (std::unique_ptr<Job> job = take_free_job(hints)) {
    std::unique_lock reading = lock_eagerly(feeder_mutex_);
    if (feeder_.done()) return stop(nullptr);
    feeder_.fill(*job);
    const std::uint64_t number = jobs_read_++;
    reading.unlock();

    if (!job->error) scanner_for(*job, worker).scan_early(*job, hints);
    hand_in(number, std::move(job), worker);
  }
} catch (...) {
  stop(std::current_exception());
}

std::unique_ptr<Job> Pipeline::take_free_job(ScanHints& hints) {
  std::unique_lock lock(mutex_);
  job_freed_.wait(lock, [&] { return stopped_ || !free_jobs_.empty(); });
  if (stopped_) return nullptr;
  hints = hints_;
  std::unique_ptr<Job> job = std::move(free_jobs_.back());
  free_jobs_.pop_back();
  return job;
}

void Pipeline::hand_in(std::uint64_t number, std::unique_ptr<Job> job, Worker& worker) {
  std::unique_lock lock(mutex_);
  scanned_jobs_.emplace(number, std::move(job));
  // The oldest job is out of the map while it is reported, so one thread reports at a time.
  while (auto oldest = scanned_jobs_.extract(jobs_reported_)) {
    lock.unlock();
    report(*oldest.mapped(), worker);
    ScanHints hints = hints_after(*oldest.mapped());
    lock.lock();
    hints_ = std::move(hints);
    ++jobs_reported_;
    free_jobs_.push_back(std::move(oldest.mapped()));
    job_freed_.notify_one();
  }
}

void Pipeline::report(Job& job, Worker& worker) {
  if (!job.error) {
    scanner_for(job, worker).settle(job, frontiers_, reporter_.wanted_length());
    bytes_ += job.block.text.size();
  }
  reporter_.take(job);
  if (job.ends_input()) frontiers_ = {};
}

BlockScanner& Pipeline::scanner_for(const Job& job, Worker& worker) {
  const Separator separator = separator_of(job.records);
  return worker.try_emplace(separator, programs_.at(separator), *options_, tuning_.search)
      .first->second;
}

ScanHints Pipeline::hints_after(const Job& job) const {
  ScanHints hints{reporter_.wanted_length(), job.input, frontiers_};
  for (Frontier& frontier : hints.old) {
    std::erase_if(frontier.candidates, [&](const Candidate& candidate) {
      return candidate.length <= tuning_.lead_size;
    });
  }
  return hints;
}

// No more blocks are read; those in hand are still reported, unless a failure comes before them.
void Pipeline::stop(std::exception_ptr failure) {
  const std::scoped_lock lock(mutex_);
  if (!failure_) failure_ = std::move(failure);
  stopped_ = true;
  job_freed_.notify_all();
}

}  // namespace regmax::detail
