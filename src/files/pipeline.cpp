#include "files/pipeline.hpp"

#include <algorithm>
#include <utility>

#include "files/threads/waiting.hpp"

namespace regmax::detail {
namespace {

// Each costs memory, and parsing and reporting an input, which are not shared, leave more no work.
constexpr std::uint64_t kMaxThreads = 32;

// The spare jobs let threads go on while an older block is still being scanned.
constexpr std::size_t kSpareJobs = 2;

// A small file that waits for its turn holds a kilobyte or so besides its results.
constexpr std::size_t kMaxLanes = 2048;

}  // namespace

Pipeline::Pipeline(const Pattern& pattern, std::span<const Input> inputs,
                   const FileSearchOptions& options, const FileSearchHandlers& handlers,
                   const PipelineTuning& tuning)
    : plan_(pattern, inputs, options, tuning),
      outlet_(plan_.search, handlers),
      block_size_(plan_.search.block_size(tuning.block_size, 1)),
      may_start_helpers_(options.threads != 1),
      walk_(inputs),
      standing_(outlet_.standing()) {}

SearchStats Pipeline::run() {
  next_entry_ = walk_.next();
  jobs_.renew(1);
  last_step_ = std::chrono::steady_clock::now();
  crew_.run([&] { work(workers_.emplace_back(plan_.search, plan_.tuning.search)); });

  Work done;
  for (const Worker& worker : workers_) worker.add_work(done);
  return plan_.search.stats(done, outlet_.finish(),
                            std::ranges::count_if(workers_, &Worker::has_worked));
}

void Pipeline::work(Worker& worker) {
  while (Lane* lane = join_lane()) {
    while (may_advance(*lane)) {
      const std::chrono::nanoseconds unshared = lane->search->step(worker, jobs_, block_size_);
      if (may_start_helpers_) consider_helpers(unshared);
    }
    leave_lane(*lane);
  }
}

bool Pipeline::may_advance(const Lane& lane) const {
  return !lane.search->done() &&
         (lane.channel.has_turn() || backlogs_ <= plan_.tuning.backlog_size);
}

// Null once no block is left to take.
Pipeline::Lane* Pipeline::join_lane() {
  Lane* lane = nullptr;
  std::unique_lock lock(mutex_);
  wait_until(lanes_changed_, lock, [&] {
    lane = choose_lane();
    const auto is_done = [](const Lane* open) { return open->search->done(); };
    return lane != nullptr || (!next_entry_ && std::ranges::all_of(open_lanes_, is_done));
  });
  if (lane != nullptr) ++lane->threads;
  return lane;
}

// One that has been left, or else a new one, or else the one with the fewest threads.
Pipeline::Lane* Pipeline::choose_lane() {
  // The results of each block in hand may come on top of a full backlog.
  const bool lists = plan_.search.options.report != Report::longest;
  Lane* chosen = nullptr;
  for (Lane* lane : open_lanes_) {
    if (lists && lane->threads > 0 && !lane->channel.has_turn()) continue;
    if (may_advance(*lane) && (chosen == nullptr || lane->threads < chosen->threads)) chosen = lane;
  }
  if (!next_entry_ || (chosen != nullptr && chosen->threads == 0)) return chosen;
  // A stream is read with nothing else: it may be named twice, or wait on what is done with a file.
  const bool may_begin =
      lanes_.empty() || (!next_entry_->is_stream && !lanes_.back().entry.is_stream &&
                         lanes_.size() < kMaxLanes && backlogs_ <= plan_.tuning.backlog_size);
  return may_begin ? &begin_lane() : chosen;
}

Pipeline::Lane& Pipeline::begin_lane() {
  Lane& lane = lanes_.emplace_back(std::move(*next_entry_), plan_.search, outlet_, backlogs_);
  lane.search = std::make_unique<InputSearch>(plan_, lane.entry, standing_, lane.channel);
  if (lanes_.size() == 1) lane.channel.give_turn();
  open_lanes_.push_back(&lane);
  lanes_changed_.notify_all();
  next_entry_ = walk_.next();
  if (may_start_helpers_) {
    more_inputs_wait_ = next_entry_ && !next_entry_->is_stream && !lane.entry.is_stream;
  }
  return lane;
}

// The last to leave an input that has ended closes it, if it is its turn, and any that ended
// before.
void Pipeline::leave_lane(Lane& lane) {
  std::unique_ptr<InputSearch> ended;  // is destroyed after the lock is released
  std::unique_lock lock(mutex_);
  if (--lane.threads > 0 || !lane.search->done()) return;
  ended = std::move(lane.search);
  std::erase(open_lanes_, &lane);
  if (!lane.channel.has_turn()) return;
  do {
    Channel& channel = lanes_.front().channel;
    lock.unlock();
    channel.close();
    lock.lock();
    standing_ = outlet_.standing();
    lanes_.pop_front();
  } while (!lanes_.empty() && !lanes_.front().search);
  if (!lanes_.empty()) lanes_.front().channel.give_turn();
  lanes_changed_.notify_all();
}

// Helpers start once what they could have shared has outweighed a third of the rest for long
// enough. At a quarter of it, two threads gained nothing.
void Pipeline::consider_helpers(std::chrono::nanoseconds unshared) {
  const auto now = std::chrono::steady_clock::now();
  if (more_inputs_wait_) unshared = {};
  const std::chrono::nanoseconds shared = now - std::exchange(last_step_, now) - unshared;
  to_gain_ = std::max(to_gain_ + shared - unshared / 3, std::chrono::nanoseconds{});
  if (to_gain_ < plan_.tuning.time_before_threads) return;
  if (next_entry_ || !lanes_.back().search->done()) start_helpers();
}

void Pipeline::start_helpers() {
  may_start_helpers_ = false;
  const std::optional<std::uint64_t> asked = plan_.search.options.threads;
  const std::size_t threads = std::min(asked ? *asked : default_threads(), kMaxThreads);
  block_size_ = plan_.search.block_size(plan_.tuning.block_size, threads + kSpareJobs);
  // They need not each fill a cache to learn that the DFA declines.
  Tuning tuning = plan_.tuning.search;
  Work done;
  workers_.front().add_work(done);
  if (done.bits + done.counting + done.nfa > 0) tuning.starts_on_probation = true;
  jobs_.renew(threads + kSpareJobs);
  while (workers_.size() < threads &&
         crew_.add_helper(
             [this, &helper = workers_.emplace_back(plan_.search, tuning)] { work(helper); })) {
  }
}

}  // namespace regmax::detail
