#include "driver/selections.hpp"

#include <algorithm>
#include <string_view>

namespace regmax::detail {
namespace {

void rank(const Match& match, Ranking<KeptResult>& best, Quoter& quoter) {
  best.offer(match, [&] { return KeptResult(quoter.quote(match)); });
}

}  // namespace

void BestSelection::take(const Job& job, const Output& output) {
  std::span<const Match> matches = job.harvest.matches;
  // Only the best is quoted, since the texts of all that lead up to it may be very long.
  if (!separately_ && !matches.empty()) matches = {std::ranges::min_element(matches, outranks), 1};
  for (const Match& match : matches) {
    if (merit_of(match) >= least_) rank(match, *best_, output.quoter);
  }
}

void EachSelection::take(const Job& job, const Output& output) {
  const Part part = job.part();
  const std::size_t records = part.is_last ? 1 : part.separators;
  auto match = job.harvest.matches.begin();
  const auto offer_until = [&](std::uint64_t end) {
    for (; match != job.harvest.matches.end() && match->start <= end; ++match) offer(*match);
    if (best_.size() > 1) keep_best_of_each_pattern();
  };
  for (std::size_t record = 0, start = 0; record < records; ++record) {
    const std::size_t end = part.is_last ? part.text.size() : part.text.find('\n', start);
    offer_until(part.offset + end);
    if (best_.empty()) output.sink.result(output.quoter.quote_record(record));
    for (const Match& best : best_) output.give(best);
    best_.clear();
    start = end + 1;
  }
  offer_until(kNoOffset);
  std::ranges::sort(best_, order_);
}

std::uint64_t EachSelection::wanted(std::optional<std::uint32_t> pattern) const {
  if (best_.empty()) return least_;
  if (!order_.separately) return merit_to_beat(best_.front());
  const auto own = pattern ? std::ranges::find(best_, *pattern, &Match::pattern) : best_.end();
  return own == best_.end() ? least_ : merit_to_beat(*own);
}

void EachSelection::offer(const Match& match) {
  if (merit_of(match) < least_) return;
  if (order_.separately || best_.empty()) {
    best_.push_back(match);
  } else if (outranks(match, best_.front())) {
    best_.front() = match;
  }
}

// Leaves them in the order of the list.
void EachSelection::keep_best_of_each_pattern() {
  std::ranges::sort(best_, [](const Match& left, const Match& right) {
    return left.pattern != right.pattern ? left.pattern < right.pattern : outranks(left, right);
  });
  const auto others = std::ranges::unique(best_, {}, &Match::pattern);
  best_.erase(others.begin(), others.end());
}

void MaximalSelection::take(const Job& job, const Output& output) {
  const std::uint64_t settled = job.block.is_last ? kNoOffset : job.harvest.settled;
  maximal_.take(job.harvest.matches, settled, [&](const Match& match) {
    if (merit_of(match) < goal_.least) return;
    best_ != nullptr ? rank(match, *best_, output.quoter) : output.give(match);
  });
  maximal_.thin(goal_.top);
}

}  // namespace regmax::detail
