// The search of one input, by any number of threads.
//
// Every thread does the same: it fills a job with the next block, scans it early, and hands it in.
// Whoever hands in the oldest job reports it, and those that waited on it. So a block is scanned by
// the core whose cache it was read into, and no thread waits on a report. A thread whose job is the
// oldest from the start, as when it works alone, has nothing to guess and skips the early scan.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>

#include "driver/block_scanner.hpp"
#include "driver/report/reporter.hpp"
#include "driver/search_plan.hpp"
#include "files/channel.hpp"
#include "files/feeder.hpp"
#include "files/threads/job_pool.hpp"

namespace regmax::detail {

// What a thread keeps from one input to the next: its scanners, whose DFAs grow as they are used.
class Worker {
 public:
  Worker(const SearchPlan& plan, const Tuning& tuning) : plan_(&plan), tuning_(tuning) {}

  BlockScanner& scanner_for(const Job& job);
  [[nodiscard]] std::vector<Work> work() const;

 private:
  const SearchPlan* plan_;
  Tuning tuning_;
  std::map<Separator, BlockScanner> scanners_;
};

class InputSearch {
 public:
  InputSearch(const SearchPlan& plan, const Entry& entry, const Standing& standing,
              Channel& channel);

  // No block is left to take.
  [[nodiscard]] bool done() const { return feeder_.done(); }

  // Searches the next block. Returns the part of its time that other threads could not have shared.
  std::chrono::nanoseconds step(Worker& worker, JobPool& jobs, std::size_t block_size);

 private:
  void report(Job& job, Worker& worker);
  void update_hints();

  const SearchPlan* plan_;
  Feeder feeder_;

  // These belong to the thread that is reporting.
  Reporter reporter_;
  Frontiers frontiers_;

  std::mutex mutex_;
  std::map<std::uint64_t, std::unique_ptr<Job>> waiting_;  // scanned, by number
  std::uint64_t reported_ = 0;
  ScanHints hints_;
};

}  // namespace regmax::detail
