// The properties of an automaton as it is written. No option but the alphabet has a say in them.

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "automaton/graph.hpp"
#include "automaton/operations/minimize.hpp"
#include "base/budget.hpp"
#include "regmax/automaton.hpp"
#include "syntax/automaton_file.hpp"
#include "syntax/cursor.hpp"

namespace regmax::detail {
namespace {

// An edge that reads one letter of a range.
struct RangeEdge {
  StateId from;
  CharRange range;
  StateId to;

  friend auto operator<=>(const RangeEdge&, const RangeEdge&) = default;
};

void append_letters(std::string_view word, std::vector<CharRange>& ranges) {
  for (Cursor cursor(word); !cursor.done();) {
    const char32_t letter = cursor.take();
    ranges.push_back({letter, letter});
  }
}

// The edges of one letter, sorted.
std::vector<RangeEdge> range_edges(const WrittenAutomaton& automaton) {
  std::vector<RangeEdge> edges;
  for (const WrittenAutomaton::Edge& edge : automaton.edges) {
    poll_cancel_after(32);
    if (edge.length() != 1) continue;
    const char32_t letter = Cursor(edge.word.value).peek();
    const CharRange range = edge.range.value_or(CharRange{letter, letter});
    if (range.first <= range.last) edges.push_back({edge.from, range, edge.to});
  }
  std::ranges::sort(edges);
  return edges;
}

bool is_deterministic(const WrittenAutomaton& automaton, const std::vector<RangeEdge>& edges) {
  const std::vector<StateId>& starts = automaton.starts;
  if (std::ranges::any_of(starts, [&](StateId start) { return start != starts[0]; }) ||
      std::ranges::any_of(automaton.edges, [](const auto& edge) { return edge.length() != 1; })) {
    return false;
  }
  const RangeEdge* furthest = nullptr;  // Of the state's edges so far, it has the last letter.
  for (const RangeEdge& edge : edges) {
    if (furthest == nullptr || furthest->from != edge.from) furthest = &edge;
    if (edge.range.first <= furthest->range.last && edge.to != furthest->to) return false;
    if (edge.range.last > furthest->range.last) furthest = &edge;
  }
  return true;
}

bool is_complete(const WrittenAutomaton& automaton, const std::vector<RangeEdge>& edges,
                 const std::optional<std::string>& alphabet) {
  std::vector<CharRange> ranges;
  if (alphabet) {
    append_letters(*alphabet, ranges);
  } else {
    for (const WrittenAutomaton::Edge& edge : automaton.edges) {
      edge.range ? ranges.push_back(*edge.range) : append_letters(edge.word.value, ranges);
    }
    std::erase_if(ranges, [](CharRange range) { return range.first > range.last; });
  }
  const CharSet letters(ranges);
  for (StateId state = 0; state < automaton.states.size(); ++state) {
    ranges.clear();
    for (const RangeEdge& edge : std::ranges::equal_range(edges, state, {}, &RangeEdge::from)) {
      ranges.push_back(edge.range);
    }
    poll_cancel_after(16 + letters.ranges().size());
    if (!(letters - CharSet(ranges)).empty()) return false;
  }
  return true;
}

// Which of `size` states the sorted `edges` lead to from `open`.
std::vector<bool> reached_from(std::vector<StateId> open, const std::vector<RangeEdge>& edges,
                               std::size_t size) {
  std::vector<bool> reached(size);
  while (!open.empty()) {
    poll_cancel_after(16);
    const StateId state = open.back();
    open.pop_back();
    if (reached[state]) continue;
    reached[state] = true;
    for (const RangeEdge& edge : std::ranges::equal_range(edges, state, {}, &RangeEdge::from)) {
      open.push_back(edge.to);
    }
  }
  return reached;
}

// The automaton is deterministic.
bool is_minimal(const WrittenAutomaton& automaton, const std::vector<RangeEdge>& edges,
                Budget& budget) {
  const std::size_t size = automaton.states.size();
  if (std::ranges::count(reached_from(automaton.starts, edges, size), false) > 0) return false;

  Graph graph;
  std::vector<StateId> accepting;
  for (const WrittenAutomaton::State& state : automaton.states) {
    if (state.accepting) accepting.push_back(graph.size());
    graph.accepting.push_back(state.accepting);
  }
  std::vector<RangeEdge> backwards;
  std::vector<char32_t> bounds;  // The graph's set i is from bounds[i] up to the next.
  for (const auto& [from, range, to] : edges) {
    backwards.push_back({to, range, from});
    bounds.insert(bounds.end(), {range.first, range.last + 1});
  }
  std::ranges::sort(backwards);
  std::ranges::sort(bounds);
  bounds.erase(std::unique(bounds.begin(), bounds.end()), bounds.end());

  // An edge to a state that accepts no word is as good as none. Without those edges, all such
  // states are alike, and differ from the others.
  const std::vector<bool> is_live = reached_from(accepting, backwards, size);
  for (const auto& [from, range, to] : edges) {
    if (!is_live[to]) continue;
    auto set = static_cast<SetId>(std::ranges::lower_bound(bounds, range.first) - bounds.begin());
    if (!graph.edges.empty() && graph.edges.back().from == from) {
      set = std::max(set, graph.edges.back().set + 1);  // Ranges of a state may overlap.
    }
    for (; bounds[set] <= range.last; ++set) {
      budget.take(4 * sizeof(Graph::Edge));
      graph.edges.push_back({from, to, set});
    }
  }
  return minimized(std::move(graph)).size() == size;
}

}  // namespace
}  // namespace regmax::detail

std::optional<regmax::AutomatonInfo> regmax::automaton_info(const Pattern& pattern) {
  using namespace detail;
  const std::optional<WrittenAutomaton> automaton = written_automaton(pattern);
  if (!automaton) return std::nullopt;
  const std::vector<RangeEdge> edges = range_edges(*automaton);
  Budget budget(pattern.options().max_memory);
  AutomatonInfo info{.states = automaton->states.size(),
                     .deterministic = is_deterministic(*automaton, edges),
                     .complete = is_complete(*automaton, edges, pattern.options().alphabet)};
  info.minimal = info.deterministic && is_minimal(*automaton, edges, budget);
  return info;
}
