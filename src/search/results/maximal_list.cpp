#include "search/results/maximal_list.hpp"

#include <map>

#include "search/results/ranking.hpp"

namespace regmax::detail {

void MaximalList::clear() {
  reaches_.clear();
  waiting_.clear();
  size_when_thinned_ = 0;
}

void MaximalList::add_waiting(std::span<const Match> found) {
  if (found.empty()) return;
  const auto first_later = std::ranges::upper_bound(waiting_, found.front(), order_);
  const auto overtaken = waiting_.end() - first_later;
  const auto first_new = waiting_.insert(waiting_.end(), found.begin(), found.end());
  std::inplace_merge(first_new - overtaken, first_new, waiting_.end(), order_);
}

// Whatever comes to contain a waiting match contains the later ones of its track too. So one that
// enough earlier ones outrank can never be among the best.
void MaximalList::thin(std::optional<std::uint64_t> top) {
  if (waiting_.size() <= 2 * size_when_thinned_ + reaches_.size()) return;
  Reaches reaches = reaches_;
  std::map<std::size_t, TopList<Match>> earlier;  // by track
  std::size_t kept = 0;
  for (const Match& match : waiting_) {
    if (!extends(reaches, match)) continue;
    if (top) {
      TopList<Match>& best = earlier.try_emplace(track_of(match), *top).first->second;
      if (!best.admits(match)) continue;
      best.add(match);
    }
    waiting_[kept++] = match;
  }
  waiting_.resize(size_when_thinned_ = kept);
}

}  // namespace regmax::detail
