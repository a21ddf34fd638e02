// What the solutions that build an automaton share.
#pragma once

#include <string_view>
#include <vector>

#include "solution.hpp"

namespace regmax::testing {

struct Automaton {
  struct Edge {
    char letter;  // '1' reads nothing
    int to;
  };

  int add_state() {
    edges.emplace_back();
    accepts.push_back(false);
    return size() - 1;
  }
  [[nodiscard]] int size() const { return static_cast<int>(edges.size()); }

  std::vector<std::vector<Edge>> edges;
  std::vector<bool> accepts;
  int start = 0;
};

// Both have slips of their own.
Automaton thompson(std::string_view rpn, std::string_view slip);
Automaton glushkov(std::string_view rpn, std::string_view slip);

// Every task, by a search of the automaton.
int search(const Automaton& automaton, const Problem& problem, std::string_view slip);

}  // namespace regmax::testing
