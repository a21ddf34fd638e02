#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "automaton/subset.hpp"
#include "language/distances.hpp"
#include "language/operands/operand_facts.hpp"

namespace regmax::detail {

// A lazy subset construction on an `OperandGraph`, reduced by simulation: a subset leaves out each
// state that another of its states simulates. It accepts the same words, and far fewer subsets
// differ. For `.*a.{0,30}` there are about 30 of them, where the full construction has 2^30.
class ReducedSubsets {
 public:
  static constexpr SubsetId kEmpty = 0;

  struct Move {
    Letter letter;
    SubsetId to;
  };

  // The least `min_length` and cost of a subset's states, and their greatest `max_length`.
  struct Bounds {
    std::uint32_t min_length = kUnreachable;
    std::uint32_t cost = kUnreachable;
    std::uint32_t max_length = 0;
  };

  // The arguments must outlive this.
  ReducedSubsets(const OperandFacts& operands, Budget& budget);

  SubsetId singleton(StateId state);
  // Valid until the next call of `singleton` or `moves`.
  [[nodiscard]] std::span<const StateId> states(SubsetId subset) const { return table_[subset]; }
  [[nodiscard]] const Bounds& bounds(SubsetId subset) const { return rows_[subset].bounds; }
  [[nodiscard]] bool accepts(SubsetId subset) const { return bounds(subset).min_length == 0; }

  // The moves in the order of their letters, except those to `kEmpty`. They are never invalidated.
  std::span<const Move> moves(SubsetId subset) {
    if (!rows_[subset].is_built) build(subset);
    return rows_[subset].moves;
  }

  // True only if `greater` accepts every word that `lesser` does. It may miss such a pair.
  bool subsumes(SubsetId greater, SubsetId lesser);

 private:
  struct Row {
    Bounds bounds;
    bool is_built = false;
    std::span<const Move> moves{};
  };

  SubsetId intern(std::span<const StateId> states);
  void build(SubsetId subset);
  SubsetId intern_maximal(std::span<const StateId> states);

  const OperandFacts* operands_;
  Budget* budget_;
  SequenceTable table_;
  std::pmr::vector<Row> rows_;
  std::pmr::monotonic_buffer_resource arena_;  // It holds the moves.
  std::vector<SubsetId> singletons_;           // Indexed by state; kEmpty until it is needed.

  // Scratch space for `build`.
  std::pmr::vector<std::pmr::vector<StateId>> reached_;  // Indexed by letter.
  std::vector<Letter> letters_read_;
  std::vector<StateId> maximal_;
};

}  // namespace regmax::detail
