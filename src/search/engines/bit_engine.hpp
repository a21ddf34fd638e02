// A bit-parallel engine, for a small automaton whose DFA is too large.
//
// Each state that reads or accepts is a bit, and the candidates of one start are one bit set, which
// takes a step with a shift, a mask and, for the edges that are neither "to the next state" nor
// "to itself", a table look-up for each byte. Groups are disjoint and ordered oldest first.
//
// A character costs a step for each live group. So it suits `[ab]*a[ab]{20}b`, where one start
// holds every candidate, and is slower on `a[ab]{20}b+`, where each candidate has its own.
#pragma once

#include <array>
#include <limits>
#include <string_view>
#include <vector>

#include "search/engines/bits.hpp"
#include "search/engines/endings.hpp"
#include "search/engines/frontier.hpp"
#include "search/program.hpp"

namespace regmax::detail {

inline constexpr std::size_t kNeverEnoughBits = std::numeric_limits<std::size_t>::max();

// How many bits the program's automaton needs; kNeverEnoughBits if its contexts are too many.
std::size_t bits_needed(const Program& program);

template <std::size_t Words>
class BitEngine {
 public:
  static constexpr std::size_t kCapacity = 64 * Words;

  explicit BitEngine(const Program& program);

  void restore(const Frontier& frontier);
  void save(std::vector<Candidate>& candidates) const;
  std::size_t run(std::string_view text, Collector& collector);
  void finish(Collector& collector) { report_before(program_->surroundings.edge(), collector); }
  [[nodiscard]] ContextId before() const { return before_; }
  [[nodiscard]] std::uint64_t oldest_start() const {
    return group_count_ == 0 ? now_.byte : groups_.front().start.byte;
  }

 private:
  using Set = Bits<Words>;

  struct Group {
    Set states;
    Position start;
  };

  // What a symbol does.
  struct Column {
    Set advancing;  // the states that read it and lead to the next state
    Set staying;    // to themselves
    Set reading;    // anywhere
    Set accepting;  // the states whose duty it does not fail
  };

  // What a symbol does in a context.
  struct Opening {
    Set first_step;  // of a match that starts with it
    ContextId next;
  };

  // Where the other edges lead, for each value of one byte of a set.
  struct JumpTable {
    std::size_t byte;
    std::array<Set, 256> targets;
  };

  [[nodiscard]] std::size_t bit_of(StateId state) const;
  void add_jumps(std::size_t bit, const Set& targets);
  [[nodiscard]] Set step(const Set& states, const Column& column) const;
  template <bool kHasContexts>
  std::size_t run_one_group(std::string_view text, Collector& collector);
  [[nodiscard]] const Opening& opening(ContextId before, ClassId symbol) const {
    return openings_[before * columns_.size() + symbol];
  }
  void step_groups(const Column& column, const Set& first_step);
  void report_before(ClassId letter, Collector& collector);
  void report_every_ending(ClassId letter, Collector& collector);

  const Program* program_;
  std::vector<StateId> states_;  // by bit
  std::vector<Column> columns_;  // by symbol
  std::vector<JumpTable> jumps_;
  Set jumping_;  // the states that have other edges
  std::array<std::uint8_t, kCapacity / 8> jump_of_byte_{};
  std::vector<Opening> openings_;  // by symbol within context
  std::vector<Set> first_;         // by context
  std::vector<Set> accepting_;     // by letter
  // Whether the next letter decides every duty, and no match has a mismatch.
  bool has_plain_endings_ = true;
  Endings<Position> endings_;

  std::vector<Group> groups_;
  std::size_t group_count_ = 0;
  Position now_;
  ContextId before_ = kRecordStart;
};

}  // namespace regmax::detail
