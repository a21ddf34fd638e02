// The states lie on a grid. Each edge in turn takes the bend, and the place for its label, that
// cost least among the others, until none gains by moving. If something still collides, the grid is
// spread out. The shapes are those that TikZ draws at 10 pt.

#include "export/picture/layout.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>
#include <utility>

#include "base/cancel.hpp"
#include "export/picture/grid.hpp"

namespace regmax::detail {
namespace {

constexpr double kStateRadius = 0.46;
constexpr double kStartArrowLength = 0.5;
constexpr double kCharacterWidth = 0.186;
constexpr double kLabelHeight = 0.3;
constexpr double kLabelPadding = 0.07;
// How far TikZ puts the control points of a bent edge from its ends, as a share of their distance.
constexpr double kLooseness = 0.3915;
constexpr double kLoopReach = 0.75;
// Things that are closer than this seem to belong together.
constexpr double kClearance = 0.14;

constexpr double kLeastSpacing = 2.2;
constexpr double kMostExtent = 150;  // TeX's arithmetic ends at 575 cm.
constexpr int kMostSpreadings = 6;
constexpr int kMostPasses = 5;
// Past this, edges avoid the states but not each other, which would take quadratic time.
constexpr std::size_t kMaxUntangledEdges = 100;

constexpr std::array kBends{0, 15, -15, 30, -30, 45, -45, 60, -60};
constexpr std::array kLoopDirections{90, 270, 0,   180, 45, 135, 315, 225,
                                     60, 120, 300, 240, 30, 150, 330, 210};
constexpr std::array kLabelPercents{50, 40, 60, 30, 70, 20, 80, 10};

// A collision outweighs any number of blemishes. Those are weighed against a bend of 15 degrees,
// which costs 2.
constexpr int kCollision = 10'000;
constexpr int kNearMiss = 12;
constexpr int kCrossing = 3;

int sign_beyond(double value, double margin) {
  return value > margin ? 1 : value < -margin ? -1 : 0;
}

// What it costs that `curve` crosses `other` or runs along it, above all at its ends.
int closeness_cost(const Curve& curve, const Curve& other) {
  if (!curve.bounds().grown(kClearance).meets(other.bounds())) return 0;
  int cost = 0;
  for (const Point end : {curve.controls().front(), curve.controls().back()}) {
    if (other.comes_within(kClearance, end)) cost += kNearMiss;
  }
  int close_points = 0;
  for (const Segment& part : curve.segments()) {
    if (!part.bounds().grown(kClearance).meets(other.bounds())) continue;
    if (other.comes_within(kClearance, part.to)) ++close_points;
    for (const Segment& other_part : other.segments())
      cost += part.crosses(other_part) ? kCrossing : 0;
  }
  return cost + 3 * std::max(close_points - 1, 0) * close_points;
}

int passing_cost(const Curve& curve, const Box& label) {
  if (!curve.meets(label.grown(kClearance))) return 0;
  return curve.meets(label) ? kCollision : kNearMiss;
}

class Router {
 public:
  Router(const Graph& graph, std::span<const std::size_t> label_widths, std::vector<Point> centres)
      : graph_(graph),
        label_widths_(label_widths),
        centres_(std::move(centres)),
        start_arrow_(straight(centres_[0] - Point{kStateRadius + kStartArrowLength, 0},
                              centres_[0] - Point{kStateRadius, 0})),
        shapes_(graph.edges.size()) {}

  Layout run() && {
    for (int pass = 0; pass < kMostPasses; ++pass) {
      bool has_gained = false;
      for (std::size_t edge = 0; edge < shapes_.size(); ++edge) has_gained |= improve(edge);
      if (!has_gained) break;
    }
    Layout layout{.centres = centres_, .bounds = start_arrow_.bounds()};
    for (const Point centre : centres_) {
      layout.bounds = layout.bounds.joined(Box{centre, centre}.grown(kStateRadius));
    }
    for (std::size_t edge = 0; edge < shapes_.size(); ++edge) {
      const Shape& shape = *shapes_[edge];
      layout.routes.push_back(shape.route);
      layout.collisions += cost_of(edge, shape) / kCollision;
      layout.bounds = layout.bounds.joined(shape.label);
      // TikZ counts the control points in.
      for (const Point point : shape.curve.controls()) {
        layout.bounds = layout.bounds.joined({point, point});
      }
    }
    return layout;
  }

 private:
  struct Shape {
    Route route;
    Curve curve;
    Box label;
  };

  static Curve straight(Point from, Point to) {
    return Curve({from, from + 1.0 / 3 * (to - from), from + 2.0 / 3 * (to - from), to});
  }

  [[nodiscard]] bool is_loop(std::size_t edge) const {
    return graph_.edges[edge].from == graph_.edges[edge].to;
  }

  [[nodiscard]] std::size_t rivals() const {
    return shapes_.size() <= kMaxUntangledEdges ? shapes_.size() : 0;
  }

  // Gives the edge its best shape, and tells whether that is a new one.
  bool improve(std::size_t edge) {
    int least = shapes_[edge] ? cost_of(edge, *shapes_[edge]) : INT32_MAX;
    const int before = least;
    const std::span<const int> angles =
        is_loop(edge) ? std::span<const int>(kLoopDirections) : kBends;
    for (const int angle : angles) {
      poll_cancel_after(64 * (rivals() + centres_.size()));
      if (angle_cost(edge, angle) >= least) continue;
      const Curve curve = curve_of(edge, angle);
      const int base = angle_cost(edge, angle) + curve_cost(edge, curve);
      for (const Route& route : label_places(edge, angle, curve)) {
        if (base + place_cost(edge, route) >= least) continue;
        const Shape shape{route, curve, label_box(edge, route, curve)};
        const int cost = base + place_cost(edge, route) + label_cost(edge, shape);
        if (cost < least) shapes_[edge] = shape;
        least = std::min(least, cost);
      }
    }
    return least < before;
  }

  [[nodiscard]] Curve curve_of(std::size_t edge, int angle) const {
    const Point from = centres_[graph_.edges[edge].from];
    const Point to = centres_[graph_.edges[edge].to];
    const Point out =
        is_loop(edge) ? Point{1, 0}.rotated(angle + 15) : (to - from).unit().rotated(angle);
    const Point in = is_loop(edge) ? out.rotated(-30) : (from - to).unit().rotated(-angle);
    const Point start = from + kStateRadius * out;
    const Point end = to + kStateRadius * in;
    if (!is_loop(edge) && angle == 0) return straight(start, end);
    const double reach = is_loop(edge) ? kLoopReach : kLooseness * (end - start).length();
    return Curve({start, start + reach * out, end + reach * in, end});
  }

  // The better side comes first: outside a bend, and above a straight edge.
  [[nodiscard]] std::vector<Route> label_places(std::size_t edge, int angle,
                                                const Curve& curve) const {
    std::vector<Route> places;
    for (const int percent : kLabelPercents) {
      const Point way = (curve.at((percent + 1) / 100.0) - curve.at((percent - 1) / 100.0)).unit();
      const int side = angle < 0 || (angle == 0 && !is_loop(edge) && way.x < -0.1) ? -1 : 1;
      const int rightwards = side * sign_beyond(-way.y, 0.1);
      const int upwards = side * sign_beyond(way.x, 0.1);
      places.push_back({angle, percent, rightwards, upwards});
      if (is_loop(edge)) break;
      places.push_back({angle, percent, -rightwards, -upwards});
    }
    return places;
  }

  // The box of the text, without the padding.
  [[nodiscard]] Box label_box(std::size_t edge, const Route& route, const Curve& curve) const {
    const auto width = static_cast<double>(label_widths_[graph_.edges[edge].set]);
    const Point half{kCharacterWidth * width / 2, kLabelHeight / 2};
    const Point centre =
        curve.at(route.percent / 100.0) + Point{route.rightwards * (half.x + kLabelPadding),
                                                route.upwards * (half.y + kLabelPadding)};
    return {centre - half, centre + half};
  }

  [[nodiscard]] int cost_of(std::size_t edge, const Shape& shape) const {
    return angle_cost(edge, shape.route.angle) + curve_cost(edge, shape.curve) +
           place_cost(edge, shape.route) + label_cost(edge, shape);
  }

  [[nodiscard]] int angle_cost(std::size_t edge, int angle) const {
    if (is_loop(edge)) return angle == 90 ? 0 : angle == 270 ? 1 : angle % 90 == 0 ? 2 : 4;
    // Edges both ways look best if each bends to its left.
    const auto back =
        std::ranges::equal_range(graph_.edges, graph_.edges[edge].to, {}, &Graph::Edge::from);
    const bool has_twin = std::ranges::count(back, graph_.edges[edge].from, &Graph::Edge::to) > 0;
    return 2 * std::abs(angle) / 15 + (has_twin && angle <= 0 ? 2 * kNearMiss : 0);
  }

  [[nodiscard]] int place_cost(std::size_t edge, const Route& route) const {
    return is_loop(edge) ? 0 : std::abs(route.percent - 50) / 10;
  }

  [[nodiscard]] int curve_cost(std::size_t edge, const Curve& curve) const {
    int cost = 4 * closeness_cost(curve, start_arrow_);
    for (StateId state = 0; state < graph_.size(); ++state) {
      if (state == graph_.edges[edge].from || state == graph_.edges[edge].to) continue;
      if (!curve.comes_within(kStateRadius + 2 * kClearance, centres_[state])) continue;
      cost += curve.comes_within(kStateRadius + 0.05, centres_[state]) ? kCollision : kNearMiss;
    }
    for (std::size_t other = 0; other < rivals(); ++other) {
      if (other == edge || !shapes_[other]) continue;
      cost +=
          closeness_cost(curve, shapes_[other]->curve) + passing_cost(curve, shapes_[other]->label);
    }
    return cost;
  }

  [[nodiscard]] int label_cost(std::size_t edge, const Shape& shape) const {
    const Box& label = shape.label;
    int cost = passing_cost(start_arrow_, label) + (shape.curve.meets(label) ? kCollision : 0);
    for (const Point centre : centres_) {
      if (label.distance_to(centre) < kStateRadius + 0.05) cost += kCollision;
    }
    for (std::size_t other = 0; other < rivals(); ++other) {
      if (other == edge || !shapes_[other]) continue;
      cost += passing_cost(shapes_[other]->curve, label);
      if (!label.grown(2 * kClearance).meets(shapes_[other]->label)) continue;
      cost += label.grown(kClearance).meets(shapes_[other]->label) ? kCollision : kNearMiss;
    }
    return cost;
  }

  const Graph& graph_;
  std::span<const std::size_t> label_widths_;
  std::vector<Point> centres_;
  Curve start_arrow_;
  std::vector<std::optional<Shape>> shapes_;  // by edge; none before its first turn
};

}  // namespace

Layout laid_out(const Graph& graph, std::span<const std::size_t> label_widths) {
  const std::vector<Cell> cells = placed_on_grid(graph);
  std::size_t widest = 0;
  for (const Graph::Edge& edge : graph.edges) widest = std::max(widest, label_widths[edge.set]);
  const double most = kMostExtent / (1 + std::ranges::max(cells, {}, &Cell::column).column);
  // A dense automaton needs room for its labels from the outset.
  const double degree = static_cast<double>(graph.edges.size()) / graph.size();
  const double least = kLeastSpacing + 0.6 * std::clamp(degree - 2, 0.0, 3.0);
  Point spacing{std::max(least, 1.3 + kCharacterWidth * static_cast<double>(widest)), least};
  std::optional<Layout> best;
  for (int spreading = 0; spreading <= kMostSpreadings; ++spreading, spacing = 1.2 * spacing) {
    // Whole millimetres keep the source easy to edit.
    const auto step = [&](double length) { return std::floor(10 * std::min(length, most)) / 10; };
    std::vector<Point> centres;
    centres.reserve(cells.size());
    for (const auto [column, row] : cells) {
      centres.push_back({column * step(spacing.x), -row * step(spacing.y)});
    }
    Layout layout = Router(graph, label_widths, std::move(centres)).run();
    if (!best || layout.collisions < best->collisions) best = std::move(layout);
    if (best->collisions == 0 || graph.edges.size() > kMaxUntangledEdges) break;
  }
  return *std::move(best);
}

}  // namespace regmax::detail
