#include "search/text_search.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "regmax/cancel.hpp"
#include "search/results/ranking.hpp"

namespace regmax::detail {

TextSearch::TextSearch(const Pattern& pattern, const SearchOptions& options, const Tuning& tuning,
                       std::size_t slice_size)
    : options_(options),
      slice_size_(slice_size),
      plan_(pattern, options, Separator::none, tuning),
      finders_(plan_.methods, {options.separately}, tuning),
      bookmarks_(plan_.methods.size()),
      wanted_(plan_.methods.size()),
      maximal_({options.separately}) {
  for (Bookmark& bookmark : bookmarks_) bookmark.keeps_finder = true;
}

void TextSearch::start(const OnMatch* on_match) {
  const Goal::Keep keep = on_match != nullptr ? Goal::Keep::all : Goal::Keep::best;
  on_match_ = on_match;
  goal_ = {keep, least_merit(options_, keep)};
  offset_ = 0;
  std::ranges::fill(wanted_, goal_.least);
  best_.reset();
  maximal_.clear();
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

void TextSearch::narrow(std::uint64_t count, std::uint64_t merit) {
  if (!plan_.has_rivals) goal_.top = count;
  if (merit > wanted_.front()) std::ranges::fill(wanted_, merit);
}

void TextSearch::scan_slice(const Part& slice) {
  finders_.scan(slice, goal_, wanted_, bookmarks_, harvest_);
  if (on_match_ == nullptr) {
    for (const Match& match : harvest_.matches) offer(match);
    if (best_ && !slice.is_last) std::ranges::fill(wanted_, merit_to_beat(*best_));
    return;
  }
  maximal_.take(harvest_.matches, slice.is_last ? kNoOffset : harvest_.settled,
                [&](const Match& match) {
                  offer(match);
                  if (merit_of(match) >= wanted_.front()) (*on_match_)(match);
                });
  maximal_.thin(goal_.top);
}

void TextSearch::offer(const Match& match) {
  if (best_ ? outranks(match, *best_) : merit_of(match) >= goal_.least) best_ = match;
}

Work TextSearch::work() const {
  Work work;
  finders_.add_work(work);
  return work;
}

}  // namespace regmax::detail
