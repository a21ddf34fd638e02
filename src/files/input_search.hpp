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
#include <optional>

#include "driver/reporter.hpp"
#include "files/channel.hpp"
#include "files/feeder.hpp"
#include "files/threads/job_pool.hpp"

namespace regmax::detail {

// What a thread keeps from one input to the next: its finders, whose caches grow as they are used.
class Worker {
 public:
  Worker(const SearchPlan& plan, const Tuning& tuning) : plan_(&plan), tuning_(tuning) {}

  Finders& finders_for(Records records);
  [[nodiscard]] bool has_worked() const { return !finders_.empty(); }
  void add_work(Work& work) const;

 private:
  const SearchPlan* plan_;
  Tuning tuning_;
  std::map<Separator, Finders> finders_;
};

class InputSearch {
 public:
  InputSearch(const FilePlan& plan, const Entry& entry, const Standing& standing, Channel& channel)
      : plan_(&plan), standing_(standing), channel_(&channel), feeder_(plan, entry) {}

  // No block is left to take.
  [[nodiscard]] bool done() const { return feeder_.done(); }

  // Searches the next block. Returns the part of its time that other threads could not have shared.
  std::chrono::nanoseconds step(Worker& worker, JobPool& jobs, std::size_t block_size);

 private:
  // What the blocks reported so far tell the early scan of a later one, by finder.
  struct Outlook {
    std::vector<std::uint64_t> wanted;
    std::vector<Frontier> old;  // see Prelude
  };

  void scan_early(FileJob& job, Outlook outlook, Worker& worker) const;
  void report(FileJob& job, Worker& worker);
  void update_outlook();

  const FilePlan* plan_;
  Standing standing_;
  Channel* channel_;
  Feeder feeder_;
  // It belongs to the thread that is reporting, and is made once the kind of record is known.
  std::optional<Reporter> reporter_;

  std::mutex mutex_;
  std::map<std::uint64_t, std::unique_ptr<FileJob>> waiting_;  // scanned, by number
  std::uint64_t reported_ = 0;
  Outlook outlook_;
};

}  // namespace regmax::detail
