#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "automaton/assertions/surroundings.hpp"
#include "search/engines/frontier.hpp"

namespace regmax::detail {

// A match that ends at the present position. `start` is a Position, or the DFA's register for one.
template <typename Start>
struct Ending {
  Start start;
  std::uint16_t mismatches;
  DutyId open_duty;  // kNoDuty if it is certain
};

// Picks what to report from the accepting candidates at a position: the oldest that is certain,
// with its fewest mismatches, and before it those that would be better if their lookahead held.
template <typename Start>
class Endings {
 public:
  void clear() {
    endings_.clear();
    certain_.reset();
  }

  // Whether a candidate with this start, or a later one, can still matter.
  [[nodiscard]] bool takes(const Start& start) const {
    return !certain_ || certain_->start == start;
  }

  // Oldest first.
  void offer(const Start& start, const State& accepting, Verdict verdict) {
    if (verdict == Verdict::failed || !takes(start)) return;
    if (certain_ && certain_->mismatches <= accepting.mismatches) return;
    if (verdict == Verdict::met) {
      certain_ = {start, accepting.mismatches, kNoDuty};
    } else {
      endings_.push_back({start, accepting.mismatches, accepting.argument});
    }
  }

  // Once, after the last offer.
  std::span<const Ending<Start>> take() {
    if (certain_) endings_.push_back(*certain_);
    return endings_;
  }

 private:
  std::vector<Ending<Start>> endings_;
  std::optional<Ending<Start>> certain_;
};

inline void report(std::span<const Ending<Position>> endings, Position end, Collector& collector) {
  for (const auto& [start, mismatches, duty] : endings)
    report(start, end, collector, mismatches, duty);
}

}  // namespace regmax::detail
