#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "language/allowance.hpp"
#include "language/operands/letters.hpp"
#include "language/question.hpp"

namespace regmax::detail {

// A question's automata side by side, in the form that is best to reason about: every edge reads,
// and lies on a way to acceptance. A letter that one of the accepting automata never reads is in no
// word, and so on no edge.
class OperandGraph {
 public:
  struct Edge {
    SetId set;
    StateId state;  // at its other end
  };

  // If that spends the allowance, which must outlive this, the graph is of no use.
  OperandGraph(const Automata& automata, Allowance& allowance);

  [[nodiscard]] const Letters& letters() const { return letters_; }
  [[nodiscard]] SetId sets() const { return static_cast<SetId>(letters_of_.size()); }
  [[nodiscard]] std::span<const Letter> letters_of(SetId set) const { return letters_of_[set]; }

  // Those that must accept, and last the one that must reject.
  [[nodiscard]] std::size_t operands() const { return starts_.size() - 1; }
  // An operand's states are those from its start to that of the next.
  [[nodiscard]] StateId start(std::size_t operand) const { return starts_[operand]; }
  [[nodiscard]] StateId size() const { return starts_.back(); }

  [[nodiscard]] std::span<const Edge> edges_from(StateId state) const { return from_.of(state); }
  [[nodiscard]] std::span<const Edge> edges_to(StateId state) const { return to_.of(state); }

  // The fewest and the most characters that lead to acceptance. The fewest is kUnreachable if none
  // do, and the most if there is no end to them.
  [[nodiscard]] std::uint32_t fewest(StateId state) const { return fewest_[state]; }
  [[nodiscard]] std::uint32_t most(StateId state) const { return most_[state]; }

  // The states, each after those that it leads to, cycles aside.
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
  void measure_most();

  Allowance* allowance_;
  Letters letters_;
  std::vector<std::pmr::vector<Letter>> letters_of_;
  std::vector<StateId> starts_{0};
  std::vector<StateId> accepting_;
  Adjacency from_;
  Adjacency to_;
  std::vector<std::uint32_t> fewest_;
  std::vector<std::uint32_t> most_;
  std::vector<StateId> post_order_;
};

}  // namespace regmax::detail
