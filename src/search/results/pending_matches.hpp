// The matches whose lookahead reaches further than the text that has been read.
//
// Under `a+(?=.*x)` an engine reports each run of a's as an open match. It waits here until an `x`
// or the end of the record comes, and so does every later match, so that they come out in order.

#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "search/collector.hpp"
#include "search/finder.hpp"
#include "search/program.hpp"
#include "search/results/duty_runner.hpp"

namespace regmax::detail {

class PendingMatches {
 public:
  struct Entry {
    Match match;
    Fate fate;
  };

  explicit PendingMatches(const Program& program) : program_(&program) {}

  // Starts on a new text. With Wants::longest, only the longest of a record need come out.
  void reset(Collector::Wants wants);

  // With Wants::all: only the `count` longest maximal matches need come out, or all of them.
  void set_top_count(std::optional<std::uint64_t> count) { top_count_ = count; }

  // `found` is what the scanner made of `part`. Leaves it with the matches that are now certain, by
  // rising end. They may end in an earlier part.
  void decide(const Part& part, Collector& found) {
    if (!entries_.empty() || !found.open_matches().empty()) decide_open(part, found);
  }

  // By rising end.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  // None of them starts before it.
  [[nodiscard]] std::uint64_t oldest_start() const { return oldest_start_; }

 private:
  void decide_open(const Part& part, Collector& found);
  void take(const Part& part, Collector& found);
  void release(std::vector<Match>& certain);
  void compact();
  void drop_contained();
  void drop_outranked(std::uint64_t count);
  void drop_all_but_longest();

  const Program* program_;
  Collector::Wants wants_ = Collector::Wants::all;
  std::optional<std::uint64_t> top_count_;
  std::optional<DutyRunner> runner_;  // made when first needed
  std::vector<Entry> entries_;
  std::uint64_t oldest_start_ = kNoOffset;
  std::size_t changes_until_compaction_ = 0;
};

}  // namespace regmax::detail
