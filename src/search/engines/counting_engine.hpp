// A Pike VM for an automaton with counters. The candidates inside `.{0,1000}` are one counting set
// in one state, so a character costs the same whatever the counts are.
//
// It suits `.{0,80}the.{0,80}` and `N{500}GAATTCN{500}`. Under `(a|aa){1,1000}`, where one text has
// many counts, sets must be copied and merged at each step, and it is little quicker than the
// Pike VM.

#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "search/engines/counting_set.hpp"
#include "search/engines/counting_steps.hpp"
#include "search/engines/endings.hpp"
#include "search/engines/frontier.hpp"
#include "search/engines/gap_filter.hpp"
#include "search/program.hpp"
#include "search/tuning.hpp"

namespace regmax::detail {

class CountingEngine {
 public:
  // The program has a `counted` automaton.
  CountingEngine(const Program& program, const Tuning& tuning, std::size_t cache_size);

  void restore(const Frontier& frontier);
  void save(std::vector<Candidate>& candidates) const;
  std::size_t run(std::string_view text, Collector& collector);
  void finish(Collector& collector);
  [[nodiscard]] ContextId before() const { return before_; }
  [[nodiscard]] std::uint64_t oldest_start() const;
  // Whether one of its last few looks for a gap has passed some text by a vector search.
  [[nodiscard]] bool passes_gaps() const {
    constexpr std::size_t kShortStride = 8;
    return stride_ <= kShortStride;
  }

 private:
  // The candidates in one state.
  struct Holder {
    StateId state;
    // Outside a counter's body, the one candidate. Inside, one that has just entered and is not yet
    // in the set, or kNoPosition.
    Position start;
    CountingSet* set;
  };

  struct Counted {
    CountedNfa::Place place;
    Position start;
  };

  struct Slot {
    std::uint64_t round = 0;
    Holder* holder = nullptr;
  };

  template <typename Visit>
  void for_each_candidate(const Holder& holder, Visit visit) const;
  template <typename Take>
  void gather(std::vector<Counted>& candidates, CountingSet& set, Take take) const;

  [[gnu::always_inline]] void step(ClassId symbol, Collector& collector);
  void hold(Position start, Position end, Collector& collector);
  std::size_t skip_gaps(std::string_view text, Collector& collector);
  const GapFilter* gap_filter(std::string_view text);
  const Position& leaving(Holder& holder);
  [[gnu::always_inline]] void step_set(CountingSet& set, const CountingSteps::Step& step);
  void share_set(CountingSet& set, const CountingSteps::Step& step);
  [[gnu::always_inline]] void carry(CountingSet& set, StateId state);
  void merge(CountingSet& set, const CountingSet& other, StateId state);
  Holder& next_holder(StateId state);
  CountingSet& new_set(StateId state);
  void report_endings(ClassId letter, Collector& collector);

  const Program* program_;
  const CountedNfa* counted_;
  std::size_t cache_size_;
  mutable CountingSteps steps_;

  // Each has room for every state.
  std::vector<Holder> live_;
  std::vector<Holder> next_;
  std::size_t live_count_ = 0;
  std::size_t next_count_ = 0;
  std::vector<Slot> slots_;  // by state: its holder in `next_`, if it is of this round
  std::uint64_t round_ = 0;

  // A filter is for some gaps, sorted and padded with kNoState, and last for a context.
  using GapKey = std::array<std::uint32_t, 5>;
  bool skips_gaps_;
  bool is_eager_;  // to skip, whether or not it pays
  std::map<GapKey, std::optional<GapFilter>> gap_filters_;
  std::uint64_t round_when_filtered_ = 0;
  std::size_t stride_ = 1;  // the steps between two looks for gaps
  std::size_t until_look_ = 1;

  std::deque<CountingSet> sets_;
  std::vector<CountingSet*> free_sets_;
  std::vector<Counted> scratch_;

  // The matches that end at the present position, unless the endings are plain.
  std::vector<Counted> accepting_;
  Endings<Position> endings_;
  // The last plain match, which is held back while it grows.
  Position held_start_ = kNoPosition;
  Position held_end_;

  Position now_;
  ContextId before_ = kRecordStart;
  mutable std::optional<std::uint64_t> oldest_start_;
};

}  // namespace regmax::detail
