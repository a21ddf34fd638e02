// Finds the longest run of any unit in any automaton, where the fold cannot.
// A node is a state and a place in the unit, and only edges
// that go on with the unit are kept. The longest run is then a longest path, and it is unbounded
// if a cycle that reads lies on the way.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <memory_resource>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/budget.hpp"
#include "language/key_map.hpp"
#include "language/paths.hpp"
#include "regmax/language.hpp"

namespace regmax::detail {

class RunGraph {
 public:
  // An empty `unit` stands for any one character, so that the longest whole run is the longest
  // word. The arguments must outlive this.
  RunGraph(const Paths& paths, std::u32string_view unit, At at, Budget& budget);

  [[nodiscard]] RunValue value() const;
  // The run of a pump may stand still for its first few loops.
  [[nodiscard]] MaxRun answer() const;

 private:
  using Id = std::uint32_t;
  static constexpr Id kNoNode = kNoState;
  static constexpr StateId kStatesPerEntry = 8;

  // The best way to finish a run from some node.
  struct Finish {
    Id via = kNoNode;          // the next node that reads, or else the last; kNoNode: no way
    std::uint32_t length = 0;  // the characters of the run
    std::uint32_t tail = 0;    // those of the word after it
  };

  struct Node {
    StateId state;
    std::uint32_t phase;
    Id low;  // Tarjan's low link; kNoNode once the component is closed
    std::array<Id, 2> next{kNoNode, kNoNode};
    Finish finish;
  };

  // A node that ends a unit on a cycle.
  struct Cycle {
    Id node;
    std::uint64_t cost;  // an estimate of the pump's length
  };

  [[nodiscard]] const State& state_of(Id node) const;
  [[nodiscard]] std::uint32_t period() const;
  [[nodiscard]] bool may_stop_at(Id node) const;
  [[nodiscard]] bool beats(const Finish& finish, const Finish& other) const;

  Id enter(StateId state, std::uint32_t phase);
  Id explore(StateId state);
  void close_component(Id root);

  [[nodiscard]] std::optional<std::string> witness() const;
  [[nodiscard]] std::optional<Pump> pump() const;
  [[nodiscard]] std::vector<std::uint32_t> distances(Id source) const;

  const Paths* paths_;
  std::u32string_view unit_;
  bool anchored_start_;
  bool anchored_end_;
  Budget* budget_;

  // By state and phase, plus one. Neighbouring states share an entry, and so a cache miss.
  KeyMap<std::array<Id, kStatesPerEntry>> ids_;
  std::pmr::deque<Node> nodes_;  // in the order of discovery
  std::pmr::vector<Id> open_;    // the nodes of components not yet closed
  // The path of the depth-first search: a node, and how many of its edges have been taken.
  std::pmr::vector<std::pair<Id, std::uint32_t>> path_;

  Id source_ = kNoNode;  // where the best run starts
  std::optional<Cycle> cycle_;
};

}  // namespace regmax::detail
