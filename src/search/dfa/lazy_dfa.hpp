// A lazy DFA with start registers: one table look-up a character.
//
// A DFA state is the NFA engine's thread list with the starts taken out: disjoint groups of NFA
// states, oldest first. Register i holds the start of group i, and the register after the last
// group holds the present position, where a new group may start. A transition names the register
// that accepts and those to overwrite, so most steps have no branch; registers move only when a
// group outlives an older one.
//
// It suits nearly every pattern. It declines one such as `[ab]*a[ab]{20}b`, whose states are too
// many to be used twice before the cache is full.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "automaton/sequence_table.hpp"
#include "search/dfa/loop_filter.hpp"
#include "search/engines/frontier.hpp"
#include "search/engines/stepper.hpp"
#include "search/program.hpp"
#include "search/tuning.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class LazyDfa {
 public:
  LazyDfa(const Program& program, const Tuning& tuning, std::size_t cache_size, Work& work);

  void restore(const Frontier& frontier);
  void save(std::vector<LiveThread>& threads) const;
  // Stops early if it declines to go on.
  std::size_t run(std::string_view text, Collector& collector);
  void finish(Collector& collector) const;
  [[nodiscard]] std::uint64_t oldest_start() const { return registers_[1].byte; }

 private:
  // Register 0 is none: it holds a start so late that no match is long enough.
  using Register = std::uint32_t;
  using Row = std::uint32_t;  // a state, as the index of its first transition
  using Threads = std::vector<Thread<Register>>;

  static constexpr Register kMaxRegister = (1 << 15) - 1;
  static constexpr Row kMoves = Row{1} << 31;
  static constexpr Row kUnbuilt = ~Row{0};

  struct Transition {
    Row next = kUnbuilt;  // plus kMoves, if registers move
    std::uint16_t accepting = 0;
    // The first register after the groups that live on. If a group starts here, it takes that one.
    std::uint16_t written : 15 = 0;
    std::uint16_t starts_group : 1 = 0;

    [[nodiscard]] Register fresh() const { return written + starts_group; }
    // Whether it is built, moves no register, and leaves the oldest group alive.
    [[nodiscard]] bool keeps_oldest_in_place() const { return next < kMoves && written != 1; }

    friend bool operator==(const Transition&, const Transition&) = default;
  };

  // The bytes on which a state is known to take one transition, to itself.
  struct Loop {
    Transition transition;
    std::uint64_t as_of = 0;  // `transitions_built_`
    simd::ByteClass bytes;
  };

  std::size_t walk(std::string_view text, Collector& collector);
  std::size_t glide(std::string_view text);
  [[nodiscard]] bool has_old_group() const;

  std::size_t skip_loop(std::string_view text, const Collector& collector);
  const simd::ByteClass& loop_bytes(const Transition& transition);
  std::size_t skip_cycle(std::string_view text, Collector& collector);
  std::size_t filter_loop(std::string_view text, Collector& collector);
  const LoopFilter* loop_filter(std::string_view sample);

  bool build(ClassId symbol);
  bool make_room();
  Context unpack(Row row, Threads& threads) const;
  Row intern(Context before, const Threads& threads);

  const Program* program_;
  Stepper stepper_;
  Work* work_;
  std::size_t cache_size_;
  bool skips_loops_;
  bool is_eager_;  // to skip, whether or not it pays

  // The cache. A state's key is its context, then each group's NFA states and kNoState.
  SequenceTable keys_;
  std::vector<Transition> table_;
  std::vector<std::uint32_t> move_lists_;    // by transition: where in `moves_` its list starts
  std::vector<std::uint16_t> moves_;         // for each register from 1 on, the one that it takes
  std::vector<Register> accepting_at_edge_;  // by state
  std::array<Row, kContexts.size()> idle_rows_;
  std::unordered_map<Row, Loop> loops_;
  std::unordered_map<Row, std::optional<LoopFilter>> loop_filters_;
  std::uint64_t walked_when_filtered_ = 0;
  std::uint64_t transitions_built_ = 0;
  std::uint64_t read_when_cleared_ = 0;

  Row row_ = 0;
  Position now_;
  std::vector<Position> registers_;
  std::size_t stride_;

  Threads threads_;
  Threads next_;
  std::vector<std::uint32_t> key_;
};

}  // namespace regmax::detail
