// A lazy DFA with start registers: one table look-up a character. The table builds and caches its
// states, the walker follows them, and the loop skipper passes text that changes nothing.
//
// It suits nearly every pattern. It declines one such as `[ab]*a[ab]{20}b`, whose states are too
// many to be used twice before the cache is full.

#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "search/dfa/dfa_table.hpp"
#include "search/dfa/dfa_walker.hpp"
#include "search/dfa/loop_skipper.hpp"
#include "search/engines/frontier.hpp"
#include "search/program.hpp"
#include "search/tuning.hpp"

namespace regmax::detail {

class LazyDfa {
 public:
  LazyDfa(const Program& program, const Tuning& tuning, std::size_t cache_size);
  LazyDfa(const LazyDfa&) = delete;
  LazyDfa& operator=(const LazyDfa&) = delete;

  void restore(const Frontier& frontier) { walker_.restore(frontier); }
  void save(std::vector<Candidate>& candidates) const { walker_.save(candidates); }
  // Stops early if it declines to go on.
  std::size_t run(std::string_view text, Collector& collector);
  void finish(Collector& collector) const { walker_.finish(collector); }
  [[nodiscard]] ContextId before() const { return table_.before(walker_.row()); }
  [[nodiscard]] std::uint64_t oldest_start() const { return walker_.oldest_start(); }

  // Starts afresh with a small cache, so that it declines soon if it is going to. `restore` next.
  void put_on_probation(std::size_t cache_size) {
    table_.put_on_probation(cache_size, bytes_read());
  }

  [[nodiscard]] std::uint64_t bytes_walked() const { return walker_.bytes_walked(); }
  [[nodiscard]] std::uint64_t bytes_skipped() const { return loops_.bytes_skipped(); }

 private:
  [[nodiscard]] std::uint64_t bytes_read() const { return bytes_walked() + bytes_skipped(); }

  const Program* program_;
  DfaTable table_;
  DfaWalker walker_;
  LoopSkipper loops_;
  bool skips_loops_;
  std::size_t stride_;
};

}  // namespace regmax::detail
