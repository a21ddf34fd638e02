#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <utility>
#include <vector>

#include "automaton/branches.hpp"
#include "automaton/sequence_table.hpp"
#include "language/allowance.hpp"
#include "language/operands/letters.hpp"
#include "language/question.hpp"

namespace regmax::detail {

// The product of a question's accepting automata and counters, built lazily. It is an NFA, and a
// state is a tuple with a component for each automaton and then for each counter.
//
// The counter with the most values is left out, and the search carries its value beside the state.
// So counting a million letters does not make a million copies of the product.
class Product {
 public:
  using Id = std::uint32_t;
  static constexpr Id kStart = 0;

  struct Edge {
    Letter letter;
    Id target;
  };

  struct Moves {
    bool accepts;
    std::span<const Edge> silent;  // These read nothing.
    std::span<const Edge> reading;
  };

  // The automata are those of `question`, and each accepting one has a state. The arguments must
  // outlive this.
  Product(const Automata& automata, const WordQuestion& question, const Letters& letters,
          Allowance& allowance);

  // The counter that is left out. If the question has none, it is one that always accepts.
  [[nodiscard]] const Counter& widest_counter() const { return widest_; }

  // Valid until the next call.
  Moves moves(Id state) {
    if (!rows_[state].built) build(state);
    const Row& row = rows_[state];
    const Edge* first = edges_.data() + row.first;
    return {row.accepts, {first, row.silent}, {first + row.silent, row.reading}};
  }

 private:
  struct Row {
    std::uint32_t first = 0;
    std::uint32_t silent = 0;
    std::uint32_t reading = 0;
    bool accepts = false;
    bool built = false;
  };

  using Step = std::pair<Letter, std::uint32_t>;

  struct Factor {
    const Nfa* nfa;
    Branches branches;
    std::pmr::vector<std::pmr::vector<Letter>> letters;  // Of each set; filled lazily.
  };

  Id intern(std::span<const std::uint32_t> tuple);
  void build(Id state);
  bool build_factor(std::size_t component);
  void add_edges(Letter letter);
  void drop_redundant_edges(std::size_t first);

  const Letters* letters_;
  Allowance* allowance_;
  Budget* budget_;
  std::vector<Factor> factors_;
  std::vector<Counter> counters_;
  Counter widest_ = Counter::always();
  std::vector<bool> is_counted_;  // For each letter, whether `widest_` tells it from the others.
  // A rejecting automaton, which runs outside the product, may tell any two letters apart.
  bool keeps_every_letter_;

  SequenceTable tuples_;
  std::pmr::vector<Row> rows_;
  std::pmr::vector<Edge> edges_;

  // Scratch space for `build`: the state's tuple, a target's, and the steps of each component.
  std::vector<std::uint32_t> from_;
  std::vector<std::uint32_t> to_;
  std::pmr::vector<std::pmr::vector<Step>> steps_;
  std::vector<std::span<const Step>> options_;  // The part of `steps_` that reads one letter.
  std::vector<std::size_t> picked_;
};

}  // namespace regmax::detail
