// Automata as transition tables.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "automaton/graph.hpp"
#include "base/budget.hpp"
#include "export/labels.hpp"
#include "regmax/automaton.hpp"

namespace regmax::detail {

// The columns of a table: each of a few letters, or else the classes that no edge tells apart. They
// are in the order of their first characters.
class Columns {
 public:
  // `letters` holds all that the `sets` do.
  Columns(std::span<const CharSet> sets, const CharSet& letters, Labels labels, Budget& budget);

  [[nodiscard]] const std::vector<std::string>& heads() const { return heads_; }
  // Those that make up one of the sets.
  [[nodiscard]] std::span<const std::size_t> of_set(SetId set) const { return of_set_[set]; }

 private:
  std::vector<std::string> heads_;
  std::vector<std::vector<std::size_t>> of_set_;
};

// Its states are named by their numbers, after `prefix`.
TransitionTable table_of(const Graph& graph, const Columns& columns, std::string_view prefix,
                         Budget& budget);

// Throws ErrorKind::limit past kMaxPatternSize.
std::string dfa_text(const TransitionTable& table);

}  // namespace regmax::detail
