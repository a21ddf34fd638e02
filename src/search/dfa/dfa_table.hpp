// The states and transitions of the lazy DFA: built when first needed, and cached.
//
// A DFA state is the Pike VM's list of candidates with the starts taken out: disjoint groups of NFA
// states, oldest first. Register i holds the start of group i, and the register after the last
// group holds the present position, where a new group may start. A transition names the register
// that accepts and those to overwrite, so most steps have no branch; registers move only when a
// group outlives an older one.

#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "automaton/sequence_table.hpp"
#include "search/dfa/absorbing_states.hpp"
#include "search/engines/stepper.hpp"
#include "search/program.hpp"

namespace regmax::detail {

// Register 0 is none: it holds a start so late that no match is long enough.
using Register = std::uint32_t;
inline constexpr Register kMaxRegister = (1 << 15) - 1;

// A state, as the index of its first transition.
using Row = std::uint32_t;

struct Transition {
  // Added to `next` if the step needs its Extras.
  static constexpr Row kHasExtras = Row{1} << 31;
  static constexpr Row kUnbuilt = ~Row{0};

  Row next = kUnbuilt;
  std::uint16_t accepting = 0;
  // The first register after the groups that live on. If a group starts here, it takes that one.
  std::uint16_t written : 15 = 0;
  std::uint16_t starts_group : 1 = 0;

  [[nodiscard]] Register fresh() const { return written + starts_group; }
  // Whether it is built, has no extras, and leaves the oldest group alive.
  [[nodiscard]] bool keeps_oldest_in_place() const { return next < kHasExtras && written != 1; }
  friend bool operator==(const Transition&, const Transition&) = default;
};

class DfaTable {
 public:
  using Candidates = std::vector<Tagged<Register>>;

  // What few transitions do.
  struct Extras {
    // The matches that `accepting` cannot stand for: those with mismatches, or an open duty.
    std::span<const Ending<Register>> endings;
    // For each register from 1 up to `written`, the one that it takes.
    const std::uint16_t* moves;
  };

  DfaTable(const Program& program, std::size_t cache_size);

  // Indexed by a row plus a symbol. Valid until a state is added.
  [[nodiscard]] const Transition* transitions() const { return transitions_.data(); }
  [[nodiscard]] Extras extras(std::size_t index) const {
    const StoredExtras& stored = extras_[extras_ids_[index]];
    return {{endings_.data() + stored.first_ending, stored.endings},
            moves_.data() + stored.first_move};
  }
  [[nodiscard]] const Ending<Register>& ending_at_edge(Row row) const {
    return endings_at_edge_[row / program_->symbols.size()];
  }

  // `candidates` have the registers 1, 2 and so on.
  Row intern(ContextId before, const Candidates& candidates);
  Row idle(ContextId before) {
    Row& row = idle_rows_[before];
    return row != Transition::kUnbuilt ? row : row = intern(before, {});
  }
  [[nodiscard]] ContextId before(Row row) const { return key_of(row).front(); }
  void unpack(Row row, Candidates& candidates) const;
  // How many the states so far need.
  [[nodiscard]] std::size_t registers() const { return registers_; }

  // Builds a transition, or declines. A full cache is emptied first, which changes `row`.
  // `bytes_read` is how much text the table has served in all.
  bool build(Row& row, ClassId symbol, std::uint64_t bytes_read);

  // Empties the cache, and lets it grow past `size` only for as long as it earns its keep.
  void put_on_probation(std::size_t size, std::uint64_t bytes_read);

  // They change whenever a transition is added, and whenever rows lose their meaning.
  [[nodiscard]] std::uint64_t transitions_built() const { return transitions_built_; }
  [[nodiscard]] std::uint64_t times_cleared() const { return times_cleared_; }

 private:
  struct StoredExtras {
    std::uint32_t first_ending;
    std::uint32_t endings;
    std::uint32_t first_move;
  };

  // A key is the context, then each group's NFA states and kNoState.
  [[nodiscard]] SequenceTable::Sequence key_of(Row row) const {
    return keys_[row / program_->symbols.size()];
  }
  Register store_endings(std::span<const Ending<Register>> endings, ClassId letter);
  bool make_room(Row& row, std::uint64_t bytes_read);
  void clear(std::uint64_t bytes_read);

  const Program* program_;
  Stepper stepper_;
  AbsorbingStates absorbing_;
  std::size_t max_size_;
  std::size_t allowed_size_;

  SequenceTable keys_;
  std::vector<Transition> transitions_;
  std::vector<std::uint32_t> extras_ids_;  // by transition
  std::vector<StoredExtras> extras_;
  std::vector<Ending<Register>> endings_;
  std::vector<std::uint16_t> moves_;
  std::vector<Ending<Register>> endings_at_edge_;  // by state
  std::vector<Row> idle_rows_;                     // by context
  std::size_t registers_ = 2;
  std::uint64_t transitions_built_ = 0;
  std::uint64_t times_cleared_ = 0;
  std::uint64_t read_when_cleared_ = 0;

  Candidates candidates_;
  Candidates next_;
  Endings<Register> picked_;
  std::vector<std::uint32_t> key_;
};

}  // namespace regmax::detail
