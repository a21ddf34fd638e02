// State elimination (Brzozowski and McCluskey). Edges are labelled with terms. Taking out a state
// with a loop l joins each edge p into it and each edge s out of it into one edge, p l* s. When
// only the source and the sink are left, the edge between them is the whole language.
#pragma once

#include <cstdint>
#include <map>
#include <memory_resource>
#include <optional>
#include <set>
#include <vector>

#include "automaton/nfa.hpp"
#include "export/eliminate/terms.hpp"

namespace regmax::detail {

// No edge enters the source or leaves the sink, and every state is on a path between them.
struct LabelledGraph {
  static constexpr StateId kSource = 0;
  static constexpr StateId kSink = 1;
  static constexpr StateId kFirstInner = 2;

  struct Edge {
    StateId from;
    StateId to;
    TermId label;
  };

  StateId size = kFirstInner;
  std::vector<Edge> edges;
};

class Network {
 public:
  // It gives up once its labels have grown by more than `max_growth` bytes in all.
  Network(Terms& terms, const LabelledGraph& graph, std::uint64_t max_growth);

  // Takes out an inner state, unless it has given up.
  void eliminate(StateId state);

  // Takes out the state that adds the least to the labels (Delgado and Morais), again and again
  // while that is at most `max_cost`. Returns the states in their order.
  std::vector<StateId> eliminate_cheapest(std::uint64_t max_cost);

  [[nodiscard]] bool has_given_up() const { return total_size_ > max_total_size_; }

  // The states that are left, numbered anew.
  [[nodiscard]] LabelledGraph rest() const;

  // The language, once every inner state is out.
  [[nodiscard]] std::optional<TermId> result() const;

 private:
  struct Node {
    explicit Node(Budget& budget) : targets(&budget), sources(&budget) {}

    std::pmr::map<StateId, TermId> targets;
    std::pmr::set<StateId> sources;
    TermId loop = Terms::kEmptyWord;  // which is as good as none
    std::uint64_t size_in = 0;
    std::uint64_t size_out = 0;
    bool is_out = false;
  };

  [[nodiscard]] std::uint64_t weight(TermId label) const;
  [[nodiscard]] std::uint64_t loop_weight(const Node& node) const;
  // What eliminating the state adds to the labels, and then the size of those that it joins.
  [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> cost(StateId state) const;

  void add_edge(StateId from, StateId to, TermId label);
  TermId remove_edge(StateId from, StateId to);

  Terms& terms_;
  std::pmr::vector<Node> nodes_;
  std::uint64_t total_size_ = 0;
  std::uint64_t max_total_size_ = 0;
};

}  // namespace regmax::detail
