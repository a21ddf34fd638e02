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
#include "language/words/word_query.hpp"

namespace regmax::detail {

// Runs all that must accept a word as one automaton: the product of a query's `accepted_by` and
// `counters`, built as it is asked for. A state is a tuple with a place for each of them.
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

  // No automaton is empty. The arguments must outlive this.
  Product(const WordQuery& query, const Letters& letters, Allowance& allowance);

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
    std::pmr::vector<std::pmr::vector<Letter>> letters;  // by set; empty until needed
  };

  Id intern(std::span<const std::uint32_t> tuple);
  void build(Id state);
  bool build_factor(std::size_t place);
  void add_edges(Letter letter);
  void drop_redundant_edges(std::size_t first);

  const WordQuery* query_;
  const Letters* letters_;
  Allowance* allowance_;
  Budget* budget_;
  std::vector<Factor> factors_;
  std::vector<bool> counted_;  // by letter: whether the query's `widest` tells it from others

  SequenceTable tuples_;
  std::pmr::vector<Row> rows_;
  std::pmr::vector<Edge> edges_;

  // Of the state being built: its tuple, a target's, and for each place where it can go.
  std::vector<std::uint32_t> from_;
  std::vector<std::uint32_t> to_;
  std::pmr::vector<std::pmr::vector<Step>> steps_;
  std::vector<std::span<const Step>> options_;  // the steps on one letter
  std::vector<std::size_t> picked_;
};

}  // namespace regmax::detail
