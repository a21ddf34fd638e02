// Picks the maximal matches from those that the finders report, and puts them in text order.
//
// Matches compete within a *track*: a strand, or with `separately` one pattern on one strand. In
// text order, a match is maximal exactly if it ends after all the earlier ones of its track. But a
// later part may bring a match that starts earlier, so matches wait here until their start is
// settled.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "search/finders.hpp"

namespace regmax::detail {

class MaximalList {
 public:
  explicit MaximalList(TextOrder order) : order_(order) {}

  // Starts on a new text.
  void clear();

  // Takes the matches of a part, and calls `emit` on the maximal ones that start before `settled`.
  template <typename Emit>
  void take(std::span<const Match> found, std::uint64_t settled, Emit emit) {
    const bool had_waiting = !waiting_.empty();
    if (had_waiting) add_waiting(found);
    std::span<const Match> rest = had_waiting ? waiting_ : found;
    for (; !rest.empty() && rest.front().start < settled; rest = rest.subspan(1)) {
      if (extends(reaches_, rest.front())) emit(rest.front());
    }
    if (had_waiting) {
      waiting_.erase(waiting_.begin(), waiting_.end() - std::ssize(rest));
    } else {
      waiting_.assign(rest.begin(), rest.end());
    }
  }

  // Now and then, drops the waiting matches that lie in others, or that cannot be among the `top`
  // best. A `top` is only valid if the matches of each track arrive by rising end.
  void thin(std::optional<std::uint64_t> top);

  [[nodiscard]] std::span<const Match> waiting() const { return waiting_; }

 private:
  // By track, one more than the furthest end so far.
  using Reaches = std::vector<std::uint64_t>;

  [[nodiscard]] std::size_t track_of(const Match& match) const {
    return (order_.separately ? 2 * std::size_t{match.pattern} : 0) + std::size_t(match.strand);
  }

  // Whether the match ends further on than its track reaches, which it then extends.
  bool extends(Reaches& reaches, const Match& match) const {
    const std::size_t track = track_of(match);
    if (track >= reaches.size()) reaches.resize(track + 1);
    if (match.end < reaches[track]) return false;
    reaches[track] = match.end + 1;
    return true;
  }

  void add_waiting(std::span<const Match> found);

  TextOrder order_;
  Reaches reaches_;
  std::vector<Match> waiting_;  // in text order
  std::size_t size_when_thinned_ = 0;
};

}  // namespace regmax::detail
