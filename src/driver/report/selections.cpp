#include "driver/report/selections.hpp"

#include <algorithm>
#include <utility>

namespace regmax::detail {

const Match* LongestSelection::better(const StrandMatches& matches) const {
  const Match* match = best_of(matches);
  if (match == nullptr) return nullptr;
  // One that waited for its lookahead may win a tie.
  const bool wins = best_ ? outranks(*match, *best_) : match->length >= wanted_length();
  return wins ? match : nullptr;
}

void LongestSelection::offer(const StrandMatches& matches, BlockMatches& block) {
  const Match* match = better(matches);
  if (match == nullptr) return;
  best_ = *match;
  result_.assign(block.result_of(*match));
}

bool LongestSelection::finish(Channel& channel) {
  if (!best_) return false;
  forget();
  channel.result(result_.result());
  return true;
}

void EachSelection::take(BlockMatches& block, Channel& channel) {
  const Job& job = block.job();
  const std::string_view text = job.block.text.view();
  const std::size_t ended = job.ends_only_record() ? 1 : job.block.separators;

  StrandMatches rest = block.matches();
  std::size_t start = 0;
  for (std::size_t record = 0; record < ended; ++record) {
    const std::size_t end = job.ends_only_record() ? text.size() : text.find('\n', start);
    StrandMatches own;
    for (std::size_t strand = 0; strand < rest.size(); ++strand) {
      const auto others = std::ranges::find_if(
          rest[strand], [&](const Match& match) { return match.end > job.block.offset + end; });
      own[strand] = {rest[strand].begin(), others};
      rest[strand] = {others, rest[strand].end()};
    }
    if (const Match* match = open_record_.better(own)) {
      open_record_.forget();
      channel.result(block.result_of(*match));
    } else if (!open_record_.finish(channel)) {
      channel.result(block.result_for_record(record));
    }
    start = end + 1;
  }
  open_record_.offer(rest, block);
}

MaximalSelection::MaximalSelection(std::uint64_t min_length, std::optional<std::uint64_t> top)
    : min_length_(min_length) {
  if (top) top_.emplace(*top, min_length);
}

void MaximalSelection::take(BlockMatches& block, Channel& channel) {
  const auto settle = [&](const Match& match, const KeptResult* kept) {
    if (match.length < wanted_length()) return;
    if (top_) {
      top_->add(match.length, kept != nullptr ? *kept : KeptResult(block.result_of(match)));
    } else if (kept != nullptr) {
      channel.result(kept->result());
    } else {
      channel.result(block.result_of(match));
    }
  };
  const auto keep = [&](const Match& match) {
    return match.length < wanted_length() ? KeptResult() : KeptResult(block.result_of(match));
  };
  waiting_.take(block.matches(), block.settled(), settle, keep);
  if (top_) waiting_.thin(top_->capacity());
}

void MaximalSelection::finish(Channel& channel) {
  if (!top_) return;
  for (const KeptResult& kept : std::move(*top_).take()) channel.result(kept.result());
}

}  // namespace regmax::detail
