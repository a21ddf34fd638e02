#include "search/scores/piece_list.hpp"

#include <algorithm>
#include <functional>
#include <tuple>

namespace regmax::detail {

void PieceSink::reset(std::vector<Match>& pieces, Score wanted, std::optional<std::uint64_t> top) {
  pieces_ = &pieces;
  wanted_ = wanted;
  top_ = top;
  top_scores_.clear();
}

void PieceSink::add(const Match& piece) {
  const auto score = static_cast<Score>(piece.score);
  if (score < wanted_) return;
  pieces_->push_back(piece);
  if (!top_) return;
  top_scores_.push_back(score);
  std::ranges::push_heap(top_scores_, std::greater());
  if (top_scores_.size() < *top_) return;
  wanted_ = top_scores_.front();
  std::ranges::pop_heap(top_scores_, std::greater());
  top_scores_.pop_back();
}

void PieceList::Reading::move_to(std::uint64_t offset) {
  column.move_to(offset, /*at_record_start=*/false);
  leaders.clear();
  certain = 0;
}

void PieceList::Reading::offer(const Match& piece) {
  contested = {leaders.empty() ? piece.start : std::min(contested.start, piece.start), piece.end};
  if (!leaders.empty()) {
    const Match& last = leaders.back();
    const auto order = std::tie(piece.score, last.length) <=> std::tie(last.score, piece.length);
    if (order < 0 || (order == 0 && piece.start < last.end)) return;
    if (order > 0) {
      leaders.clear();
      certain = 0;
    }
  }
  leaders.push_back(piece);
}

void PieceList::move_to(std::uint64_t offset) {
  text_.move_to(offset);
  gaps_.clear();
  held_.clear();
}

std::uint64_t PieceList::settled() const {
  const std::uint64_t oldest = text_.column.oldest_start();
  return text_.leaders.empty() ? oldest : std::min(oldest, text_.contested.start);
}

void PieceList::scan(Aligner& aligner, const Passage& passage, bool is_last, PieceSink& sink) {
  run(aligner, text_, passage, passage.end(), is_last, sink);
  while (!gaps_.empty()) {
    const Gap gap = gaps_.back();
    gaps_.pop_back();
    gap_.move_to(gap.start);
    run(aligner, gap_, passage, gap.end, /*is_closed=*/true, sink);
  }
  hold(passage);
}

// Reads up to `end`. With `is_closed`, no piece goes on from there.
void PieceList::run(Aligner& aligner, Reading& reading, const Passage& passage, std::uint64_t end,
                    bool is_closed, PieceSink& sink) {
  const Passage held{held_, passage.offset - held_.size()};
  const Passage earlier = held.slice(held.offset, std::min(end, held.end()));
  const Passage later = end > passage.offset ? passage.slice(passage.offset, end) : earlier;
  Column& column = reading.column;
  while (column.offset < end || (is_closed && !column.cells.empty())) {
    const Passage& current = column.offset < passage.offset ? earlier : later;
    if (column.offset == end) {
      column.cells.clear();
    } else if (aligner.skip(column, current, sink.wanted())) {
      const std::optional<Match> piece = aligner.read(column, current, sink.wanted());
      if (piece) reading.offer(*piece);
    }
    if (!reading.leaders.empty()) settle(reading, sink);
  }
}

// Passes on the leaders that are certain. After the last one, it goes back to read its shadow.
void PieceList::settle(Reading& reading, PieceSink& sink) {
  auto& [column, leaders, certain, contested] = reading;
  const std::uint64_t oldest = column.oldest_start();
  for (; certain < leaders.size() && leaders[certain].end <= oldest; ++certain) {
    const Match& leader = leaders[certain];
    sink.add(leader);
    // A piece has at least as many bytes as points.
    if (static_cast<Score>(leader.start - contested.start) >= sink.wanted()) {
      gaps_.push_back({contested.start, leader.start});
    }
    contested.start = leader.end;
  }
  if (certain == leaders.size() && contested.end > contested.start) {
    reading.move_to(contested.start);
  } else if (2 * certain >= leaders.size()) {
    leaders.erase(leaders.begin(), leaders.begin() + static_cast<std::ptrdiff_t>(certain));
    certain = 0;
  }
}

void PieceList::hold(const Passage& passage) {
  const std::uint64_t from = settled();
  if (from >= passage.offset) {
    held_ = passage.slice(from, passage.end()).text;
    return;
  }
  // Text is dropped only when that halves it, so that moving the rest takes linear time in all.
  const auto needed = static_cast<std::size_t>(passage.offset - from);
  if (needed <= held_.size() / 2) held_.erase(0, held_.size() - needed);
  held_ += passage.text;
}

}  // namespace regmax::detail
