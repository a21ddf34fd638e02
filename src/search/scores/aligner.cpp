#include "search/scores/aligner.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "base/cancel.hpp"
#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

constexpr Score kUnreached = std::numeric_limits<Score>::min();
constexpr std::size_t kNonePending = std::numeric_limits<std::size_t>::max();
constexpr std::size_t kPendingBits = 64;

bool is_better(const Alignment& left, const Alignment& right) {
  if (left.score != right.score) return left.score > right.score;
  return left.start != right.start ? left.start > right.start : left.edits < right.edits;
}

}  // namespace

std::uint64_t Column::oldest_start(std::uint64_t max_length) const {
  std::uint64_t oldest = offset;
  for (const auto& [alignment, state] : cells) {
    if (steps - alignment.steps_before <= max_length) oldest = std::min(oldest, alignment.start);
  }
  return oldest;
}

void Column::keep_shorter_than(std::uint64_t length) {
  std::erase_if(cells,
                [&](const Cell& cell) { return steps - cell.alignment.steps_before >= length; });
}

void Column::keep_at_least(Score score) {
  std::erase_if(cells, [&](const Cell& cell) { return cell.alignment.score < score; });
}

Aligner::Aligner(const ScoreProgram& program, const ScoreAutomaton& automaton)
    : program_(&program),
      automaton_(&automaton),
      next_(automaton.size(), {.score = kUnreached}),
      pending_(automaton.size() / kPendingBits + 1),
      first_pending_(kNonePending) {
  for (StateId id = 0; id < automaton.size(); ++id) {
    const ScoreState& state = automaton.states[id];
    const Score by_deletions = -program.penalty * state.depth;
    if (state.reads()) openings_.push_back({id, by_deletions + state.max_gain});
    floors_.push_back(automaton.starts_record ? kUnreached : by_deletions);
  }
  std::ranges::sort(openings_, std::greater(), &Opening::max_score);
}

bool Aligner::skip(Column& column, const Passage& passage, Score wanted) const {
  if (column.offset == passage.end()) return false;
  if (!column.cells.empty()) return true;
  const std::size_t size = passage.text.size();
  auto at = static_cast<std::size_t>(column.offset - passage.offset);
  const bool has_records = program_->separator == Separator::line_feed;
  if (openings_.empty() || openings_.front().max_score < wanted) {
    at = size;
  } else if (!automaton_->starts_record) {
    at = passage.ceilings.find(at, wanted);
  } else if (!column.is_record_start || !passage.ceilings.allows(at, wanted)) {
    at = has_records ? std::min(passage.text.find('\n', at), size) : size;
  }
  if (passage.offset + at != column.offset) {
    column.move_to(passage.offset + at, has_records && passage.text[at - 1] == '\n');
  }
  return at < size;
}

std::optional<Match> Aligner::read(Column& column, const Passage& passage, Score wanted) {
  const auto at = static_cast<std::size_t>(column.offset - passage.offset);
  const auto [character, size] = utf8::decode(passage.text, at);
  bytes_read_ += size;
  const bool may_start =
      (column.is_record_start || !automaton_->starts_record) && passage.ceilings.allows(at, wanted);
  // A cancellation must not leave a step half done, since the aligner may be used again.
  poll_cancel_after(1 + column.cells.size() + (may_start ? openings_.size() : 0));
  const bool is_separator = character == '\n' && program_->separator == Separator::line_feed;
  if (is_separator || character == utf8::kInvalid) {
    const bool ends_piece = is_separator && automaton_->ends_record;
    const std::optional<Match> piece = ends_piece ? piece_at(column, wanted) : std::nullopt;
    column.move_to(column.offset + size, is_separator);
    return piece;
  }
  wanted_ = wanted;
  for (const auto& [alignment, id] : column.cells) {
    const ScoreState& state = automaton_->states[id];
    advance(id, alignment, state.reads() && program_->holds(state.argument, character));
  }
  if (may_start) open(column, character);
  if (may_start && automaton_->is_anchored_repeat) column.max_gain = passage.ceilings.of(at);
  column.move_to(column.offset + size, /*at_record_start=*/false);
  ++column.steps;
  close(column);
  if (automaton_->is_anchored_repeat) column.keep_at_least(wanted - column.max_gain);
  return automaton_->ends_record ? std::nullopt : piece_at(column, wanted);
}

// Starts the pieces whose first character this is.
void Aligner::open(const Column& column, char32_t character) {
  for (const auto [id, max_score] : openings_) {
    if (max_score < wanted_) break;
    const ScoreState& state = automaton_->states[id];
    const bool is_match = program_->holds(state.argument, character);
    // A piece that is free to start later gains nothing by starting with an edit.
    if (!is_match && !automaton_->starts_record) continue;
    const Score by_deletions = -program_->penalty * state.depth;
    advance(id, {by_deletions, column.offset, column.steps, state.depth}, is_match);
  }
}

// Takes an alignment over a character: as a match or a substitution, and as an insertion.
inline void Aligner::advance(StateId id, const Alignment& alignment, bool is_match) {
  const ScoreState& state = automaton_->states[id];
  Alignment matched = alignment;
  ++matched.score;
  if (state.reads()) reach(state.next, is_match ? matched : edited(alignment));
  if (state.reads() || automaton_->ends_record) reach(id, edited(alignment));
}

[[gnu::always_inline]] inline void Aligner::reach(StateId id, const Alignment& alignment) {
  if (alignment.score <= floors_[id]) return;
  if (alignment.score + automaton_->states[id].max_gain < wanted_) return;
  Alignment& best = next_[id];
  if (!is_better(alignment, best)) return;
  if (best.score == kUnreached) reached_.push_back(id);
  best = alignment;
  const std::size_t word = id / kPendingBits;
  pending_[word] |= std::uint64_t{1} << id % kPendingBits;
  first_pending_ = std::min(first_pending_, word);
  last_pending_ = std::max(last_pending_, word);
}

// Passes a state's alignment on without reading: through a split, or by a deletion.
inline void Aligner::spread(StateId id) {
  const ScoreState& state = automaton_->states[id];
  const Alignment alignment = next_[id];
  if (state.reads()) {
    reach(state.next, edited(alignment));
  } else {
    state.for_each_successor([&](StateId target) { reach(target, alignment); });
  }
}

// Sweeps the states in order, and again as long as an edge that closes a loop has improved one.
void Aligner::close(Column& column) {
  while (first_pending_ != kNonePending) {
    for (std::size_t word = std::exchange(first_pending_, kNonePending); word <= last_pending_;
         ++word) {
      for (std::uint64_t ahead = ~std::uint64_t{0}; (pending_[word] & ahead) != 0;) {
        const int bit = std::countr_zero(pending_[word] & ahead);
        pending_[word] &= ~(std::uint64_t{1} << bit);
        ahead = ~std::uint64_t{1} << bit;
        spread(static_cast<StateId>(word * kPendingBits + bit));
      }
    }
  }
  last_pending_ = 0;
  for (const StateId id : reached_) {
    if (automaton_->states[id].kind != State::Kind::split) column.cells.push_back({next_[id], id});
    next_[id].score = kUnreached;
  }
  reached_.clear();
}

// Of the patterns that give the piece its score, the first names it, whichever has fewer edits.
std::optional<Match> Aligner::piece_at(const Column& column, Score wanted) const {
  const Alignment* best = nullptr;
  std::uint32_t pattern = 0;
  for (const auto& [alignment, id] : column.cells) {
    if (alignment.score < wanted) continue;
    const ScoreState& state = automaton_->states[id];
    if (!state.accepts() && !automaton_->accepts_anywhere) continue;
    const bool is_tie =
        best != nullptr && alignment.score == best->score && alignment.start == best->start;
    if (is_tie) pattern = std::min(pattern, state.pattern);
    if (best != nullptr && !is_better(alignment, *best)) continue;
    best = &alignment;
    if (!is_tie) pattern = state.pattern;
  }
  if (best == nullptr) return std::nullopt;
  constexpr std::uint64_t kMaxEdits = std::numeric_limits<std::uint32_t>::max();
  return Match{.start = best->start,
               .end = column.offset,
               .length = column.steps - best->steps_before,
               .strand = automaton_->strand,
               .pattern = pattern,
               .edits = static_cast<std::uint32_t>(std::min(best->edits, kMaxEdits)),
               .score = static_cast<std::uint64_t>(best->score)};
}

}  // namespace regmax::detail
