#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "regmax/search.hpp"
#include "search/results/top_list.hpp"

namespace regmax::detail {

// The matches of one part of a text, by rising end, for each strand that is searched.
using StrandMatches = std::array<std::span<const Match>, 2>;

// Longer, or else earlier, or else on the forward strand.
inline bool outranks(const Match& left, const Match& right) {
  return std::tie(right.length, left.start, left.strand) <
         std::tie(left.length, right.start, right.strand);
}

// Null if there is none.
inline const Match* best_of(const StrandMatches& found) {
  const Match* best = nullptr;
  for (const std::span<const Match> matches : found) {
    for (const Match& match : matches) {
      if (best == nullptr || outranks(match, *best)) best = &match;
    }
  }
  return best;
}

// Holds each match back until no later one can contain it, and merges the strands by start. A
// `Payload` is whatever the caller must keep of a match that waits.
template <typename Payload>
class MaximalList {
 public:
  void clear() {
    for (std::vector<Waiting>& waiting : waiting_) waiting.clear();
    size_when_thinned_ = 0;
  }

  // No later match starts before `settled`. Calls `emit(match, payload)` for those that do, in
  // order, with a null payload for one of `found`; and `keep(match)` for the payload of the others.
  template <typename Emit, typename Keep>
  void take(StrandMatches found, std::uint64_t settled, Emit emit, Keep keep) {
    std::array<std::span<const Waiting>, 2> old;
    for (std::size_t strand = 0; strand < 2; ++strand) {
      std::vector<Waiting>& waiting = waiting_[strand];
      while (!found[strand].empty() && !waiting.empty() &&
             waiting.back().match.start >= found[strand].front().start) {
        waiting.pop_back();
      }
      old[strand] = waiting;
    }
    const auto next_start = [&](std::size_t strand) {
      if (!old[strand].empty()) return old[strand].front().match.start;
      return found[strand].empty() ? settled : found[strand].front().start;
    };
    while (true) {
      const std::size_t strand = next_start(1) < next_start(0) ? 1 : 0;
      if (next_start(strand) >= settled) break;
      if (old[strand].empty()) {
        emit(found[strand].front(), static_cast<const Payload*>(nullptr));
        found[strand] = found[strand].subspan(1);
      } else {
        emit(old[strand].front().match, &old[strand].front().payload);
        old[strand] = old[strand].subspan(1);
      }
    }
    for (std::size_t strand = 0; strand < 2; ++strand) {
      std::vector<Waiting>& waiting = waiting_[strand];
      waiting.erase(waiting.begin(), waiting.end() - std::ssize(old[strand]));
      for (const Match& match : found[strand]) waiting.push_back({match, keep(match)});
    }
  }

  // For a caller who wants only the `count` longest. Whatever comes to contain a waiting match
  // contains the later ones too, so one that enough earlier ones outrank can never be among them.
  void thin(std::uint64_t count) {
    if (waiting_[0].size() + waiting_[1].size() <= 2 * size_when_thinned_) return;
    for (std::vector<Waiting>& waiting : waiting_) {
      TopList<std::monostate> earlier(count, 0);
      std::vector<Waiting> kept;
      for (Waiting& next : waiting) {
        if (next.match.length < earlier.wanted_length()) continue;
        earlier.add(next.match.length, {});
        kept.push_back(std::move(next));
      }
      waiting = std::move(kept);
    }
    size_when_thinned_ = waiting_[0].size() + waiting_[1].size();
  }

 private:
  struct Waiting {
    Match match;
    [[no_unique_address]] Payload payload;
  };

  std::array<std::vector<Waiting>, 2> waiting_;
  std::size_t size_when_thinned_ = 0;
};

}  // namespace regmax::detail
