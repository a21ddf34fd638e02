// Plane geometry in centimetres, with y upwards. It uses only the operations that IEEE 754 rounds
// exactly, so that a picture is the same on every platform.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdlib>

namespace regmax::detail {

struct Point {
  double x = 0;
  double y = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }

  [[nodiscard]] double length() const { return std::sqrt(x * x + y * y); }
  [[nodiscard]] Point unit() const { return 1 / length() * *this; }

  // Anticlockwise, by a multiple of 15.
  [[nodiscard]] Point rotated(int degrees) const {
    constexpr double kCosine = 0.9659258262890683;
    const double sine = degrees < 0 ? -0.25881904510252074 : 0.25881904510252074;
    Point point = *this;
    for (int step = std::abs(degrees) / 15; step > 0; --step) {
      point = {kCosine * point.x - sine * point.y, sine * point.x + kCosine * point.y};
    }
    return point;
  }
};

struct Box {
  Point low;
  Point high;

  [[nodiscard]] Box grown(double margin) const {
    return {low - Point{margin, margin}, high + Point{margin, margin}};
  }
  [[nodiscard]] Box joined(const Box& other) const {
    return {{std::min(low.x, other.low.x), std::min(low.y, other.low.y)},
            {std::max(high.x, other.high.x), std::max(high.y, other.high.y)}};
  }
  [[nodiscard]] bool meets(const Box& other) const {
    return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y &&
           other.low.y < high.y;
  }
  [[nodiscard]] double distance_to(Point point) const {
    const Point nearest{std::clamp(point.x, low.x, high.x), std::clamp(point.y, low.y, high.y)};
    return (point - nearest).length();
  }
};

struct Segment {
  Point from;
  Point to;

  // Its sign tells on which side the point lies.
  [[nodiscard]] double side_of(Point point) const {
    return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
  }
  [[nodiscard]] Box bounds() const { return Box{from, from}.joined({to, to}); }
  [[nodiscard]] bool crosses(const Segment& other) const {
    return (side_of(other.from) < 0) != (side_of(other.to) < 0) &&
           (other.side_of(from) < 0) != (other.side_of(to) < 0);
  }
  [[nodiscard]] bool meets(const Box& box) const {
    if (!bounds().meets(box)) return false;
    const auto [least, most] =
        std::minmax({side_of(box.low), side_of(box.high), side_of({box.low.x, box.high.y}),
                     side_of({box.high.x, box.low.y})});
    return least < 0 && most > 0;
  }
  [[nodiscard]] double distance_to(Point point) const {
    const Point way = to - from;
    const double along =
        ((point.x - from.x) * way.x + (point.y - from.y) * way.y) / (way.x * way.x + way.y * way.y);
    return (point - (from + std::clamp(along, 0.0, 1.0) * way)).length();
  }
};

// A cubic Bézier curve, which is measured as a few straight segments.
class Curve {
 public:
  static constexpr std::size_t kSegments = 10;

  explicit Curve(const std::array<Point, 4>& controls)
      : controls_(controls), bounds_{controls[0], controls[0]} {
    for (std::size_t i = 0; i < kSegments; ++i) {
      const double start = static_cast<double>(i) / kSegments;
      segments_[i] = {at(start), at(start + 1.0 / kSegments)};
      bounds_ = bounds_.joined(segments_[i].bounds());
    }
  }

  [[nodiscard]] Point at(double t) const {
    const double s = 1 - t;
    return s * s * s * controls_[0] + 3 * s * s * t * controls_[1] + 3 * s * t * t * controls_[2] +
           t * t * t * controls_[3];
  }
  [[nodiscard]] const std::array<Point, 4>& controls() const { return controls_; }
  [[nodiscard]] const std::array<Segment, kSegments>& segments() const { return segments_; }
  [[nodiscard]] const Box& bounds() const { return bounds_; }

  [[nodiscard]] bool meets(const Box& box) const {
    return bounds_.meets(box) &&
           std::ranges::any_of(segments_, [&](const Segment& part) { return part.meets(box); });
  }
  [[nodiscard]] bool comes_within(double distance, Point point) const {
    return bounds_.meets(Box{point, point}.grown(distance)) &&
           std::ranges::any_of(
               segments_, [&](const Segment& part) { return part.distance_to(point) < distance; });
  }

 private:
  std::array<Point, 4> controls_;
  std::array<Segment, kSegments> segments_;
  Box bounds_;
};

}  // namespace regmax::detail
