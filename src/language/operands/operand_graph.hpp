#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "language/allowance.hpp"
#include "language/operands/letters.hpp"
#include "language/question.hpp"

namespace regmax::detail {

// All the automata of a question as one graph, so that states of different operands can be
// compared. Every edge reads a letter and lies on a path to acceptance. A letter that some
// accepting operand never reads can be in no answer, so it is left off every edge.
class OperandGraph {
 public:
  struct Edge {
    SetId set;
    StateId state;  // The target in `edges_from`, and the source in `edges_to`.
  };

  // The allowance must outlive this. If building the graph spends it, the graph is incomplete.
  OperandGraph(const Automata& automata, Allowance& allowance);

  [[nodiscard]] const Letters& letters() const { return letters_; }
  [[nodiscard]] SetId sets() const { return static_cast<SetId>(letters_of_.size()); }
  [[nodiscard]] std::span<const Letter> letters_of(SetId set) const { return letters_of_[set]; }

  // The number of operands. The last is the rejecting one, and all the others must accept.
  [[nodiscard]] std::size_t operands() const { return starts_.size() - 1; }
  // The states of operand i are numbered from `start(i)` up to `start(i + 1)`.
  [[nodiscard]] StateId start(std::size_t operand) const { return starts_[operand]; }
  [[nodiscard]] StateId size() const { return starts_.back(); }

  [[nodiscard]] std::span<const Edge> edges_from(StateId state) const { return from_.of(state); }
  [[nodiscard]] std::span<const Edge> edges_to(StateId state) const { return to_.of(state); }

  // The lengths of the shortest and the longest word that a state accepts. The first is
  // kUnreachable if it accepts none, and the second if it accepts infinitely many.
  [[nodiscard]] std::uint32_t min_length(StateId state) const { return min_lengths_[state]; }
  [[nodiscard]] std::uint32_t max_length(StateId state) const { return max_lengths_[state]; }

  // The states in depth-first post-order: outside cycles, each comes after its successors.
  [[nodiscard]] std::span<const StateId> post_order() const { return post_order_; }

 private:
  struct Adjacency {
    [[nodiscard]] std::span<const Edge> of(StateId state) const {
      return std::span(edges).subspan(offsets[state], offsets[state + 1] - offsets[state]);
    }

    std::pmr::vector<Edge> edges;
    std::vector<std::uint32_t> offsets{0};
  };

  std::vector<std::vector<SetId>> number_sets(std::span<const Nfa* const> nfas);
  void add_operand(const Nfa& nfa, std::span<const SetId> sets);
  void list_edges_to();
  void drop_useless_edges();
  void find_max_lengths();

  Allowance* allowance_;
  Letters letters_;
  std::vector<std::pmr::vector<Letter>> letters_of_;
  std::vector<StateId> starts_{0};
  std::vector<StateId> accepting_;
  Adjacency from_;
  Adjacency to_;
  std::vector<std::uint32_t> min_lengths_;
  std::vector<std::uint32_t> max_lengths_;
  std::vector<StateId> post_order_;
};

}  // namespace regmax::detail
