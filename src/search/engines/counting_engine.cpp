#include "search/engines/counting_engine.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace regmax::detail {
namespace {

// A gap filter is made only after this many steps, and more for each state.
constexpr std::uint64_t kGapFilterCost = 1024;
constexpr std::uint64_t kGapFilterCostPerState = 16;
constexpr std::size_t kMaxGapFilters = 256;
constexpr std::size_t kGapSampleSize = 1024;
// Looks for gaps grow rarer while they pass less than this.
constexpr std::size_t kUsefulPass = 8;
constexpr std::size_t kMaxLookStride = 256;

}  // namespace

CountingEngine::CountingEngine(const Program& program, const Tuning& tuning, std::size_t cache_size)
    : program_(&program),
      counted_(&*program.counted),
      cache_size_(cache_size),
      steps_(program),
      live_(counted_->nfa().size()),
      next_(live_.size()),
      slots_(live_.size()),
      skips_gaps_(tuning.skip_loops),
      is_eager_(tuning.always_skip) {}

// Calls `visit(count, start)`.
template <typename Visit>
void CountingEngine::for_each_candidate(const Holder& holder, Visit visit) const {
  if (holder.set != nullptr) holder.set->for_each(visit);
  if (holder.start.byte != kNoPosition.byte) visit(1, holder.start);
}

// Sorts the candidates into states, and calls `take(holder)` for each. `set` serves for them all.
template <typename Take>
void CountingEngine::gather(std::vector<Counted>& candidates, CountingSet& set, Take take) const {
  std::ranges::sort(candidates, [](const Counted& left, const Counted& right) {
    return std::tie(left.place.state, right.place.count, left.start.byte) <
           std::tie(right.place.state, left.place.count, right.start.byte);
  });
  for (auto next = candidates.begin(); next != candidates.end();) {
    const Counted& first = *next;
    const RepeatCounter* counter = counted_->counter_of(first.place.state);
    if (counter != nullptr) set.reset(*counter);
    for (; next != candidates.end() && next->place.state == first.place.state; ++next) {
      if (counter != nullptr) set.add(next->place.count, next->start);
    }
    take(counter != nullptr ? Holder{first.place.state, kNoPosition, &set}
                            : Holder{first.place.state, first.start, nullptr});
  }
}

void CountingEngine::restore(const Frontier& frontier) {
  now_ = {.byte = frontier.offset};
  before_ = frontier.before;
  oldest_start_.reset();
  for (const Holder& holder : std::span(live_).first(std::exchange(live_count_, 0))) {
    if (holder.set != nullptr) free_sets_.push_back(holder.set);
  }
  scratch_.clear();
  for (const Candidate& candidate : frontier.candidates) {
    scratch_.push_back({counted_->place_of(candidate.state), Position::start_of(candidate)});
  }
  CountingSet set;
  gather(scratch_, set, [&](Holder holder) {
    if (holder.set != nullptr) holder.set = &(new_set(holder.state) = set);
    live_[live_count_++] = holder;
  });
}

// A frontier has only states that read or accept, so the candidates first go on to those.
void CountingEngine::save(std::vector<Candidate>& candidates) const {
  std::vector<Counted> reached;
  for (const Holder& holder : std::span(live_).first(live_count_)) {
    const CountingSteps::States& states = steps_.closure(holder.state);
    const RepeatCounter* counter = counted_->counter_of(holder.state);
    Position oldest = kNoPosition;
    for_each_candidate(holder, [&](std::uint32_t count, Position start) {
      if ((counter == nullptr || count >= counter->min) && start.byte < oldest.byte) oldest = start;
      if (counter == nullptr) return;
      for (const StateId id : states[CountingSteps::kSame]) reached.push_back({{id, count}, start});
      if (count == counter->max) return;
      for (const StateId id : states[CountingSteps::kAgain])
        reached.push_back({{id, std::min(count + 1, counter->copies())}, start});
    });
    if (oldest == kNoPosition) continue;
    for (const StateId id : states[CountingSteps::kAlone]) reached.push_back({{id, 1}, oldest});
  }
  CountingSet set;
  gather(reached, set, [&](const Holder& holder) {
    for_each_candidate(holder, [&](std::uint32_t count, Position start) {
      const StateId id = counted_->id_of({holder.state, count});
      if (id != kNoState) candidates.push_back(start.candidate_until(now_, id));
    });
  });
}

std::uint64_t CountingEngine::oldest_start() const {
  if (oldest_start_) return *oldest_start_;
  std::uint64_t oldest = now_.byte;
  for (const Holder& holder : std::span(live_).first(live_count_)) {
    oldest = std::min(oldest, holder.start.byte);
    if (holder.set != nullptr) oldest = std::min(oldest, holder.set->oldest_start());
  }
  return oldest_start_.emplace(oldest);
}

std::size_t CountingEngine::run(std::string_view text, Collector& collector) {
  steps_.clear_if_over(cache_size_);
  oldest_start_.reset();
  const bool has_contexts = counted_->nfa().starts.size() > 1;
  for (std::size_t at = 0; at < text.size();) {
    const auto [symbol, size] = program_->symbols.read(text, at);
    step(symbol, collector);
    if (has_contexts) before_ = program_->context_after(before_, symbol);
    now_.advance(size);
    at += size;
    if (--until_look_ > 0) continue;
    const std::size_t passed = skip_gaps(text.substr(at), collector);
    at += passed;
    if (passed >= kUsefulPass || is_eager_) {
      stride_ = 1;
    } else if (text.size() - at > 2 * kUsefulPass) {
      stride_ = std::min(stride_ + 1 + stride_ / 4, kMaxLookStride);
    }
    until_look_ = stride_;
  }
  if (held_start_ != kNoPosition)
    report(std::exchange(held_start_, kNoPosition), held_end_, collector);
  return text.size();
}

void CountingEngine::finish(Collector& collector) {
  const auto offer = [&](StateId from, Position start) {
    if (from == kNoState || start.byte == kNoPosition.byte) return;
    for (const StateId id : steps_.closure(from)[CountingSteps::kAlone]) {
      if (counted_->nfa().states[id].accepts()) accepting_.push_back({{id, 1}, start});
    }
  };
  for (Holder& holder : std::span(live_).first(live_count_)) offer(holder.state, leaving(holder));
  offer(counted_->nfa().start(before_), now_);
  report_endings(program_->surroundings.edge(), collector);
}

// The start of the oldest candidate that may go on alone.
inline const Position& CountingEngine::leaving(Holder& holder) {
  if (holder.start.byte != kNoPosition.byte) {
    if (holder.set == nullptr) {
      if (counted_->counter_of(holder.state) == nullptr) return holder.start;
      holder.set = &new_set(holder.state);
    }
    holder.set->add(1, holder.start);
    holder.start.byte = kNoPosition.byte;
  }
  return holder.set->oldest_ripe();
}

inline void CountingEngine::step(ClassId symbol, Collector& collector) {
  ++round_;
  next_count_ = 0;
  Position oldest_ending = kNoPosition;
  const auto go_alone = [&](const CountingSteps::Step& step, const Position start) {
    for (const StateId state : step.targets(CountingSteps::kAlone)) {
      Holder& target = next_holder(state);
      if (start.byte < target.start.byte) target.start = start;
    }
    if (step.accepting().empty()) return;
    if (!steps_.has_plain_endings()) {
      for (const StateId id : step.accepting()) accepting_.push_back({{id, 1}, start});
    } else if (start.byte < oldest_ending.byte) {
      oldest_ending = start;
    }
  };
  for (Holder& holder : std::span(live_).first(live_count_)) {
    const CountingSteps::Step step = steps_.step(holder.state, symbol);
    const Position& start = leaving(holder);
    if (step.goes_alone() && start.byte != kNoPosition.byte) go_alone(step, start);
    if (holder.set != nullptr) step_set(*holder.set, step);
  }
  if (const StateId first = counted_->nfa().start(before_); first != kNoState)
    go_alone(steps_.step(first, symbol), now_);
  live_.swap(next_);
  live_count_ = next_count_;

  if (!accepting_.empty()) report_endings(program_->symbols.letter(symbol), collector);
  hold(oldest_ending, now_, collector);
}

inline void CountingEngine::hold(Position start, Position end, Collector& collector) {
  if (start.byte == kNoPosition.byte) return;
  if (held_start_.byte < start.byte) report(held_start_, held_end_, collector);
  held_start_ = start;
  held_end_ = end;
}

// Returns how many bytes it has passed.
std::size_t CountingEngine::skip_gaps(std::string_view text, Collector& collector) {
  const GapFilter* filter = gap_filter(text);
  const std::size_t size = filter != nullptr ? filter->passable(text) : 0;
  if (size == 0) return 0;
  std::size_t kept = 0;
  for (Holder holder : std::span(live_).first(live_count_)) {
    const GapFilter::Gap gap =
        *std::ranges::find(filter->gaps(), holder.state, &GapFilter::Gap::state);
    leaving(holder);
    CountingSet& set = *holder.set;
    if (gap.accepts) {
      for (Position now = now_; now.byte < now_.byte + size; now.advance(1)) {
        hold(set.oldest_ripe(), now, collector);
        set.tick();
        if (gap.is_entered) set.add(1, now);
      }
    } else {
      set.pass(size, gap.is_entered ? now_ : kNoPosition);
    }
    set.empty() ? free_sets_.push_back(&set) : static_cast<void>(live_[kept++] = holder);
  }
  live_count_ = kept;
  now_.advance_by(size, size);
  return size;
}

const GapFilter* CountingEngine::gap_filter(std::string_view text) {
  GapKey key;
  if (!skips_gaps_ || live_count_ >= key.size()) return nullptr;
  key.fill(kNoState);
  const std::span states = std::span(key).first(live_count_);
  for (std::size_t i = 0; i < live_count_; ++i) {
    if (counted_->counter_of(live_[i].state) == nullptr) return nullptr;
    states[i] = live_[i].state;
  }
  std::ranges::sort(states);
  key.back() = before_;
  auto known = gap_filters_.find(key);
  if (known == gap_filters_.end()) {
    const std::uint64_t cost = kGapFilterCost + kGapFilterCostPerState * live_.size();
    if (!is_eager_ && (round_ < round_when_filtered_ + cost || text.size() < 2 * kUsefulPass))
      return nullptr;
    if (gap_filters_.size() == kMaxGapFilters) gap_filters_.clear();
    round_when_filtered_ = round_;
    known = gap_filters_
                .emplace(key, GapFilter::make(*program_, steps_, states, before_,
                                              text.substr(0, kGapSampleSize)))
                .first;
  }
  return known->second ? &*known->second : nullptr;
}

inline void CountingEngine::step_set(CountingSet& set, const CountingSteps::Step& step) {
  const std::span<const StateId> targets = step.targets_of_all();
  if (targets.size() > 1) [[unlikely]]
    return share_set(set, step);
  if (!step.targets(CountingSteps::kAgain).empty()) set.tick();
  targets.empty() || set.empty() ? free_sets_.push_back(&set) : carry(set, targets.front());
}

// The last target takes the set itself, and the others a copy.
void CountingEngine::share_set(CountingSet& set, const CountingSteps::Step& step) {
  const std::span<const StateId> same = step.targets(CountingSteps::kSame);
  const std::span<const StateId> again = step.targets(CountingSteps::kAgain);
  std::size_t left = same.size() + again.size();
  const auto give = [&](StateId state) { carry(--left == 0 ? set : new_set(state) = set, state); };
  for (const StateId state : same) give(state);
  if (again.empty()) return;
  set.tick();
  if (set.empty()) return free_sets_.push_back(&set);
  for (const StateId state : again) give(state);
}

inline void CountingEngine::carry(CountingSet& set, StateId state) {
  Holder& target = next_holder(state);
  if (target.set == nullptr) [[likely]] {
    target.set = &set;
  } else {
    merge(*target.set, set, state);
    free_sets_.push_back(&set);
  }
}

void CountingEngine::merge(CountingSet& set, const CountingSet& other, StateId state) {
  scratch_.clear();
  other.for_each([&](std::uint32_t count, Position start) {
    scratch_.push_back({{state, count}, start});
  });
  const std::size_t others = scratch_.size();
  set.for_each([&](std::uint32_t count, Position start) {
    scratch_.push_back({{state, count}, start});
  });
  poll_cancel_after(scratch_.size());
  set.reset(*counted_->counter_of(state));
  for (std::size_t left = 0, right = others; left < others || right < scratch_.size();) {
    const bool takes_left =
        right == scratch_.size() ||
        (left < others && scratch_[left].place.count > scratch_[right].place.count);
    const Counted& next = scratch_[takes_left ? left++ : right++];
    set.add(next.place.count, next.start);
  }
}

inline CountingEngine::Holder& CountingEngine::next_holder(StateId state) {
  Slot& slot = slots_[state];
  if (slot.round != round_) {
    slot = {round_, &next_[next_count_++]};
    // Copying a whole Holder into place took a tenth of the engine's time.
    slot.holder->state = state;
    slot.holder->start.byte = kNoPosition.byte;
    slot.holder->set = nullptr;
  }
  return *slot.holder;
}

CountingSet& CountingEngine::new_set(StateId state) {
  if (free_sets_.empty()) free_sets_.push_back(&sets_.emplace_back());
  CountingSet& set = *free_sets_.back();
  free_sets_.pop_back();
  set.reset(*counted_->counter_of(state));
  return set;
}

void CountingEngine::report_endings(ClassId letter, Collector& collector) {
  std::ranges::sort(accepting_, {}, [](const Counted& each) { return each.start.byte; });
  endings_.clear();
  for (const auto& [place, start] : accepting_) {
    const State& state = counted_->nfa().states[place.state];
    endings_.offer(start, state, program_->surroundings.verdict(state.argument, letter));
  }
  accepting_.clear();
  report(endings_.take(), now_, collector);
}

}  // namespace regmax::detail
