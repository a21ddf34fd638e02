// Runs a search of files on one thread or several.
//
// A thread takes an input of its own if one is left, which is how several gzip files are decoded at
// once. Otherwise it joins another's, as input_search.hpp tells. Results come out in the order of
// the inputs, so those of a later one wait in its channel. When too many wait, the threads leave
// the later inputs and join the first.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include "driver/outlet.hpp"
#include "files/channel.hpp"
#include "files/file_plan.hpp"
#include "files/input_search.hpp"
#include "files/storage/walk.hpp"
#include "files/threads/crew.hpp"
#include "files/threads/job_pool.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

class Pipeline {
 public:
  Pipeline(const Pattern& pattern, std::span<const Input> inputs, const FileSearchOptions& options,
           const FileSearchHandlers& handlers, const PipelineTuning& tuning = {});

  SearchStats run();

 private:
  // An input that has been begun and is not yet wholly reported.
  struct Lane {
    Lane(Entry taken, const SearchPlan& plan, Outlet& outlet, std::atomic<std::size_t>& backlogs)
        : entry(std::move(taken)), channel(plan, outlet, entry, backlogs) {}

    Entry entry;
    Channel channel;
    std::unique_ptr<InputSearch> search;  // null once it has ended
    std::size_t threads = 0;
  };

  void work(Worker& worker);
  Lane* join_lane();
  Lane* choose_lane();
  Lane& begin_lane();
  void leave_lane(Lane& lane);
  [[nodiscard]] bool may_advance(const Lane& lane) const;
  void consider_helpers(std::chrono::nanoseconds unshared);
  void start_helpers();

  FilePlan plan_;
  Outlet outlet_;  // belongs to the input whose turn it is
  JobPool jobs_;
  Crew crew_;
  std::deque<Worker> workers_;
  std::atomic<std::size_t> backlogs_ = 0;

  // These change only before the first helper starts.
  std::size_t block_size_;
  bool may_start_helpers_;
  bool more_inputs_wait_ = false;
  std::chrono::steady_clock::time_point last_step_;
  std::chrono::nanoseconds to_gain_{};

  std::mutex mutex_;
  std::condition_variable lanes_changed_;
  Walk walk_;
  std::optional<Entry> next_entry_;
  std::deque<Lane> lanes_;
  std::vector<Lane*> open_lanes_;  // those with a search
  Standing standing_;
};

}  // namespace regmax::detail
