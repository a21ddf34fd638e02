#pragma once

#include <cstdint>
#include <deque>
#include <memory_resource>
#include <span>
#include <vector>

#include "language/operands/lockstep.hpp"

namespace regmax::detail {

// One deterministic automaton for all the operands of a question, built as it is asked for. A word
// has one path in it, so to count or list paths is to count or list words.
class WordDfa {
 public:
  using Id = std::uint32_t;
  static constexpr Id kStart = 0;

  struct Edge {
    SetId set;  // all the characters that lead there
    Id to;
  };

  // Both must outlive this.
  WordDfa(const OperandFacts& operands, Budget& budget);

  [[nodiscard]] Id size() const { return tuples_.size(); }
  [[nodiscard]] bool accepts(Id state) const { return rows_[state].accepts; }
  // Bounds on the length of what a state accepts.
  [[nodiscard]] const Lengths& lengths_after(Id state) const { return rows_[state].lengths; }

  // Valid as long as this is. An edge may lead to a state that accepts nothing.
  std::span<const Edge> edges(Id state) {
    if (!rows_[state].is_built) build(state);
    return rows_[state].edges;
  }

  [[nodiscard]] const std::vector<CharSet>& sets() const { return sets_; }

 private:
  struct Row {
    Lengths lengths;
    bool accepts;
    bool is_built = false;
    std::span<const Edge> edges{};
  };

  Id intern(Lockstep::Tuple tuple);
  SetId set_of(std::span<const Letter> letters);
  void build(Id state);

  const Letters* letters_;
  Budget* budget_;
  Lockstep lockstep_;
  SequenceTable tuples_;
  std::pmr::deque<Row> rows_;
  std::pmr::monotonic_buffer_resource arena_;  // of the edges
  SequenceTable letters_of_sets_;
  std::vector<CharSet> sets_;

  // Of the row being built.
  std::vector<std::pair<Id, Letter>> moves_;
  std::vector<SubsetId> before_;
  std::vector<Letter> group_;
  std::vector<Edge> edges_;
};

}  // namespace regmax::detail
