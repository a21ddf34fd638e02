// The search is threshold accepting (Dueck and Scheuer, 1990): a random move is kept unless it
// costs more than a threshold, which falls to nothing.

#include "export/picture/grid.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <set>
#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

// A move takes time quadratic in the links, and a larger automaton is a tangle in any arrangement.
constexpr std::size_t kMaxArrangedStates = 30;
constexpr std::size_t kMaxArrangedLinks = 70;
constexpr int kTries = 4;
constexpr int kMovesPerState = 300;
constexpr int kFirstThreshold = 24;

// An edge between neighbouring cells of a row costs 2.
constexpr int kCrossingCost = 14;
constexpr int kPiercingCost = 20;
constexpr int kLeftwardCost = 2;

// Two states with an edge either way between them, the lesser first.
using Link = std::pair<StateId, StateId>;

// Its sign tells on which side of the line from `a` to `b` the cell `c` lies.
int turn_at(Cell a, Cell b, Cell c) {
  return (b.column - a.column) * (c.row - a.row) - (b.row - a.row) * (c.column - a.column);
}

// Whether the line from `a` to `b` passes within 0.4 cells of `c`, between its ends.
bool pierces(Cell a, Cell b, Cell c) {
  const int across = b.column - a.column;
  const int down = b.row - a.row;
  const int along = across * (c.column - a.column) + down * (c.row - a.row);
  const int squared_length = across * across + down * down;
  const int turn = turn_at(a, b, c);
  return along > 0 && along < squared_length && 6 * turn * turn < squared_length;
}

bool cross(Cell a, Cell b, Cell c, Cell d) {
  return turn_at(a, b, c) * turn_at(a, b, d) < 0 && turn_at(c, d, a) * turn_at(c, d, b) < 0;
}

// Stops counting once the cost passes `bound`.
int arrangement_cost(const std::vector<Cell>& cells, const std::vector<Link>& links, int bound) {
  int cost = 0;
  for (const auto& [first, second] : links) {
    const int across = cells[second].column - cells[first].column;
    const int down = cells[second].row - cells[first].row;
    cost += 2 * across * across + 3 * down * down + (across < 0 ? kLeftwardCost : 0);
  }
  for (std::size_t i = 0; i < links.size() && cost <= bound; ++i) {
    const Cell a = cells[links[i].first];
    const Cell b = cells[links[i].second];
    if (std::abs(a.column - b.column) + std::abs(a.row - b.row) > 1) {
      for (const Cell c : cells) cost += pierces(a, b, c) ? kPiercingCost : 0;
    }
    for (std::size_t j = 0; j < i; ++j) {
      cost += cross(a, b, cells[links[j].first], cells[links[j].second]) ? kCrossingCost : 0;
    }
  }
  return cost;
}

class Arranger {
 public:
  Arranger(std::vector<Cell> cells, std::vector<Link> links, int columns)
      : links_(std::move(links)),
        columns_(columns),
        best_(std::move(cells)),
        least_(arrangement_cost(best_, links_, INT32_MAX)) {}

  std::vector<Cell> run() && {
    for (int i = 0; i < kTries; ++i) descend(best_, least_);
    const Cell corner{best_[0].column, std::ranges::min(best_, {}, &Cell::row).row};
    for (Cell& cell : best_) cell = {cell.column - corner.column, cell.row - corner.row};
    return std::move(best_);
  }

 private:
  void descend(std::vector<Cell> cells, int cost) {
    const int moves = kMovesPerState * static_cast<int>(cells.size());
    std::vector<Cell> tried;
    for (int left = moves; left > 0; --left) {
      poll_cancel_after(links_.size() * links_.size());
      tried = cells;
      if (!move_one(tried)) continue;
      const int bound = cost + kFirstThreshold * left / moves * left / moves;
      const int tried_cost = arrangement_cost(tried, links_, bound);
      if (tried_cost > bound) continue;
      cells.swap(tried);
      cost = tried_cost;
      if (cost < least_) best_ = cells;
      least_ = std::min(least_, cost);
    }
  }

  // Puts a state beside one that it is linked to, or beside its own cell, and swaps it with any
  // that is there. Tells whether all still lie in the columns from that of the start on.
  bool move_one(std::vector<Cell>& cells) {
    auto [state, neighbour] = links_[below(links_.size())];
    if (below(2) == 0) std::swap(state, neighbour);
    const Cell near = cells[below(4) == 0 ? state : neighbour];
    const Cell target{near.column + below(3) - 1, near.row + below(3) - 1};
    if (const auto other = std::ranges::find(cells, target); other != cells.end())
      *other = cells[state];
    cells[state] = target;
    return std::ranges::all_of(cells, [&](Cell cell) {
      return cell.column >= cells[0].column && cell.column < cells[0].column + columns_;
    });
  }

  // Knuth's linear congruential generator.
  int below(std::size_t bound) {
    seed_ = seed_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<int>((seed_ >> 33) % bound);
  }

  std::vector<Link> links_;
  int columns_;
  std::vector<Cell> best_;
  int least_;
  std::uint64_t seed_ = 1;
};

}  // namespace

std::vector<Cell> placed_on_grid(const Graph& graph) {
  int columns = 6;  // They fit the width of a page.
  while (static_cast<StateId>(columns * columns) < 2 * graph.size()) ++columns;
  // Rows run to and fro, so that a chain of states has only short edges.
  std::vector<Cell> cells;
  for (int state = 0; state < static_cast<int>(graph.size()); ++state) {
    const int row = state / columns;
    cells.push_back({row % 2 == 0 ? state % columns : columns - 1 - state % columns, row});
  }
  if (graph.size() > kMaxArrangedStates) return cells;

  std::set<Link> links;
  for (const Graph::Edge& edge : graph.edges) {
    if (edge.from != edge.to) links.insert(std::minmax(edge.from, edge.to));
  }
  if (links.empty() || links.size() > kMaxArrangedLinks) return cells;
  return Arranger(std::move(cells), {links.begin(), links.end()}, columns).run();
}

}  // namespace regmax::detail
