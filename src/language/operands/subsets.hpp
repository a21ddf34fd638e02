#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "automaton/subset.hpp"
#include "language/distances.hpp"
#include "language/operands/operand_facts.hpp"

namespace regmax::detail {

// The sets of states that words lead to in one operand, built as they are asked for. A set leaves
// out each state that another of its states simulates, which makes far fewer of them differ.
class Subsets {
 public:
  static constexpr SubsetId kEmpty = 0;

  struct Move {
    Letter letter;
    SubsetId to;
  };

  // The least or the greatest over its states.
  struct Bounds {
    std::uint32_t fewest = kUnreachable;
    std::uint32_t share = kUnreachable;
    std::uint32_t most = 0;
  };

  // Both must outlive this.
  Subsets(const OperandFacts& operands, Budget& budget);

  SubsetId only(StateId state);
  // Valid until the next call of `only` or `moves`.
  [[nodiscard]] std::span<const StateId> states(SubsetId subset) const { return table_[subset]; }
  [[nodiscard]] const Bounds& bounds(SubsetId subset) const { return rows_[subset].bounds; }
  [[nodiscard]] bool accepts(SubsetId subset) const { return bounds(subset).fewest == 0; }

  // By letter, and none to the empty set. Valid as long as this is.
  std::span<const Move> moves(SubsetId subset) {
    if (!rows_[subset].is_built) build(subset);
    return rows_[subset].moves;
  }

  // If so, `greater` accepts every word that `lesser` does.
  bool covers(SubsetId greater, SubsetId lesser);

 private:
  struct Row {
    Bounds bounds;
    bool is_built = false;
    std::span<const Move> moves{};
  };

  SubsetId intern(std::span<const StateId> states);
  void build(SubsetId subset);
  SubsetId intern_greatest(std::span<const StateId> states);

  const OperandFacts* operands_;
  Budget* budget_;
  SequenceTable table_;
  std::pmr::vector<Row> rows_;
  std::pmr::monotonic_buffer_resource arena_;  // of the moves
  std::vector<SubsetId> only_;                 // by state; kEmpty until it is asked for

  // Of the row being built.
  std::pmr::vector<std::pmr::vector<StateId>> reached_;  // by letter
  std::vector<Letter> letters_read_;
  std::vector<StateId> greatest_;
};

}  // namespace regmax::detail
