#include "search/text_search.hpp"

#include <algorithm>
#include <limits>

namespace regmax::detail {

TextSearch::TextSearch(const Query& query, const Tuning& tuning, std::size_t slice_size)
    : options_(query.options),
      slice_size_(slice_size),
      programs_(programs_for(query.pattern, options_, Separator::none)) {
  for (std::size_t i = 0; i < programs_.size(); ++i) strands_[i].emplace(programs_[i], tuning);
}

void TextSearch::start(const OnMatch* on_match) {
  on_match_ = on_match;
  offset_ = 0;
  wanted_length_ = min_length_of(options_, wants());
  top_count_.reset();
  longest_.reset();
  maximal_.clear();
  for (std::size_t i = 0; i < programs_.size(); ++i) {
    strands_[i]->scanner.restore();
    strands_[i]->pending.reset(wants());
  }
}

void TextSearch::scan(std::string_view text, bool is_last) {
  do {
    const std::string_view slice = text.substr(0, utf8::ceil_boundary(text, slice_size_));
    text.remove_prefix(slice.size());
    if (slice.size() >= slice_size_ / 2) CancelScope::poll();
    scan_slice({slice, offset_, is_last && text.empty()});
    offset_ += slice.size();
  } while (!text.empty());
}

void TextSearch::scan_slice(const PendingMatches::Part& slice) {
  StrandMatches matches;
  std::uint64_t settled = std::numeric_limits<std::uint64_t>::max();
  for (std::size_t i = 0; i < programs_.size(); ++i) {
    auto& [scanner, found, pending] = *strands_[i];
    found.reset(wants(), wanted_length_);
    scanner.scan(slice.text, found);
    if (slice.is_last) scanner.finish(found);
    pending.set_top_count(top_count_);
    pending.decide(slice, found);
    matches[i] = found.matches();
    if (!slice.is_last)
      settled = std::min({settled, scanner.oldest_start(), pending.oldest_start()});
  }
  if (on_match_ != nullptr) return list(matches, settled);
  const Match* best = best_of(matches);
  if (best == nullptr || (longest_ && !outranks(*best, *longest_))) return;
  longest_ = *best;
  wanted_length_ = best->length + 1;
}

void TextSearch::list(const StrandMatches& found, std::uint64_t settled) {
  const auto emit = [&](const Match& match, const std::monostate*) {
    if (!longest_ || outranks(match, *longest_)) longest_ = match;
    if (match.length >= wanted_length_) (*on_match_)(match);
  };
  maximal_.take(found, settled, emit, [](const Match&) { return std::monostate(); });
  if (top_count_) maximal_.thin(*top_count_);
}

}  // namespace regmax::detail
