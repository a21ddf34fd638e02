#pragma once

#include <atomic>
#include <cstdint>
#include <optional>

#include "driver/job_maker.hpp"
#include "files/file_job.hpp"
#include "files/file_plan.hpp"
#include "files/input_reader.hpp"
#include "files/lead.hpp"
#include "files/threads/waiting.hpp"

namespace regmax::detail {

// Fills jobs with the blocks of one input. Any number of threads may call it: they take turns to
// claim a chunk and again to parse it, and load their chunks at once.
class Feeder {
 public:
  Feeder(const FilePlan& plan, const Entry& entry)
      : plan_(&plan), entry_(&entry), lead_(plan.tuning.lead_size) {}

  // No further call would fill a job.
  [[nodiscard]] bool done() const { return all_claimed_ || ended_; }

  // False if the input has no more.
  bool fill(FileJob& job, std::size_t size);

 private:
  bool claim(FileJob& job, std::size_t size);
  bool parse(FileJob& job);

  const FilePlan* plan_;
  const Entry* entry_;
  std::atomic<std::uint64_t> jobs_ = 0;

  Turnstile claiming_;
  std::optional<InputReader> reader_;  // opened by the first claim
  std::atomic<bool> all_claimed_ = false;

  Turnstile parsing_;
  std::optional<JobMaker> maker_;
  Lead lead_;
  std::atomic<bool> ended_ = false;  // by its last block, or by a fault
};

}  // namespace regmax::detail
