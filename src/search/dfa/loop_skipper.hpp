// Passes text, a vector at a time, while the lazy DFA is in a loop: one state that stays, as under
// `.*`; a cycle of states, as under `(aa)*`; or a state that is left often but never for long. It
// does nothing for `[ab]*a[ab]{20}b`, where each letter leads to a new state.

#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>

#include "search/dfa/dfa_table.hpp"
#include "search/dfa/dfa_walker.hpp"
#include "search/dfa/loop_filter.hpp"
#include "search/tuning.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class LoopSkipper {
 public:
  LoopSkipper(const Program& program, const Tuning& tuning, const DfaTable& table,
              DfaWalker& walker)
      : program_(&program), table_(&table), walker_(&walker), is_eager_(tuning.always_skip) {}

  // Moves the walker into `text`, and returns how far. It tries the kinds of loop in turn, until
  // `enough` bytes have been skipped.
  std::size_t skip(std::string_view text, std::size_t enough, Collector& collector);

  // Whether the oldest group is likely to live on.
  [[nodiscard]] bool has_old_group() const;

  [[nodiscard]] std::uint64_t bytes_skipped() const { return bytes_skipped_; }

 private:
  // The bytes on which a state is known to take one transition, to itself.
  struct Loop {
    Transition transition;
    std::uint64_t as_of = 0;  // the table's `transitions_built()`
    simd::ByteClass bytes;
  };

  std::size_t skip_loop(std::string_view text, const Collector& collector);
  const simd::ByteClass& loop_bytes(const Transition& transition);
  std::size_t skip_cycle(std::string_view text, Collector& collector);
  std::size_t filter_loop(std::string_view text, Collector& collector);
  const LoopFilter* loop_filter(std::string_view sample);

  const Program* program_;
  const DfaTable* table_;
  DfaWalker* walker_;
  bool is_eager_;  // to skip, whether or not it pays

  std::unordered_map<Row, Loop> loops_;
  std::unordered_map<Row, std::optional<LoopFilter>> filters_;
  std::uint64_t times_cleared_ = 0;  // of the table, when the two above were begun
  std::uint64_t walked_when_filtered_ = 0;
  std::uint64_t bytes_skipped_ = 0;
};

}  // namespace regmax::detail
