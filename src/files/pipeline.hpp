// Runs a search of files on one thread or several.
//
// Every thread does the same: it reads the next block, in turn with the others; scans it early;
// and hands it in. Whoever hands in the oldest block reports it, and those that waited on it. So a
// block is scanned by the core whose cache it was read into, and no thread waits on a report.
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <deque>
#include <exception>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "files/block_scanner.hpp"
#include "files/feeder.hpp"
#include "files/report/reporter.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

// Like Tuning, these never change an answer; tests make them tiny.
struct PipelineTuning {
  Tuning search;
  // Blocks of 32 KiB were 18% slower, of 128 KiB the same, and of 1 MiB 11% slower.
  std::size_t block_size = std::size_t{256} << 10;
  // For open reading frames on two threads, 256 was 16% slower and 16 KiB no quicker.
  std::size_t lead_size = 4096;
  // Starting a thread and warming its DFA took 1 to 3 ms, which a short search would not repay.
  std::chrono::milliseconds time_before_threads{5};
};

class Pipeline {
 public:
  Pipeline(const Pattern& pattern, std::span<const Input> inputs, const FileSearchOptions& options,
           const FileSearchHandlers& handlers, const PipelineTuning& tuning = {});

  struct Outcome {
    std::uint64_t bytes = 0;
    std::size_t threads = 0;
    std::vector<Work> work;  // of each scanner
  };

  Outcome run();

  // If some inputs are one record and some are not, the program of the former.
  [[nodiscard]] const Program& program() const { return programs_.begin()->second.front(); }

 private:
  // A thread's scanner for each program.
  using Worker = std::map<Separator, BlockScanner>;

  void run_alone(Worker& worker);
  void run_in_parallel(Worker& worker);
  void work(Worker& worker);
  std::unique_ptr<Job> take_free_job(ScanHints& hints);
  void hand_in(std::uint64_t number, std::unique_ptr<Job> job, Worker& worker);
  void report(Job& job, Worker& worker);
  BlockScanner& scanner_for(const Job& job, Worker& worker);
  [[nodiscard]] ScanHints hints_after(const Job& job) const;
  void stop(std::exception_ptr failure);

  const FileSearchOptions* options_;
  PipelineTuning tuning_;
  std::size_t threads_;
  std::map<Separator, std::vector<Program>> programs_;
  std::deque<Worker> workers_;

  std::mutex feeder_mutex_;
  Feeder feeder_;
  std::uint64_t jobs_read_ = 0;

  // These belong to the thread that is reporting.
  Reporter reporter_;
  Frontiers frontiers_;
  std::uint64_t bytes_ = 0;

  std::mutex mutex_;
  std::condition_variable job_freed_;
  std::vector<std::unique_ptr<Job>> free_jobs_;
  std::map<std::uint64_t, std::unique_ptr<Job>> scanned_jobs_;
  std::uint64_t jobs_reported_ = 0;
  ScanHints hints_;
  bool stopped_ = false;
  std::exception_ptr failure_;
};

}  // namespace regmax::detail
