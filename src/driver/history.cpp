#include "driver/history.hpp"

#include <algorithm>
#include <utility>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

// Finding a column takes a pass over one stretch.
constexpr std::size_t kStretchSize = 4096;

// What is no longer needed may take this much, and as much again as what is.
constexpr std::size_t kSpareHistory = std::size_t{256} << 10;

constexpr std::size_t kLongHistory = std::size_t{64} << 10;
constexpr std::size_t kRoomForLongHistory = std::size_t{3} << 20;

}  // namespace

void History::clear() {
  text_.clear();
  stretches_.clear();
  needed_memory_ = 0;
}

void History::keep(std::string_view text, std::uint64_t offset, std::uint64_t column) {
  // Growing by steps would touch several times the pages, and room that is not used costs nothing.
  if (text_.size() + text.size() > kLongHistory && text_.capacity() < kRoomForLongHistory) {
    text_.reserve(kRoomForLongHistory);
  }
  do {
    const bool continues = !stretches_.empty() && offset == end() &&
                           text_.size() - stretches_.back().at < kStretchSize;
    if (!continues) stretches_.push_back({offset, column, text_.size()});
    const std::string_view piece = text.substr(0, utf8::ceil_boundary(text, kStretchSize));
    text_ += piece;
    text.remove_prefix(piece.size());
    offset += piece.size();
    if (!text.empty()) column += simd::kernels().count_characters(piece);
  } while (!text.empty());
}

std::uint64_t History::end() const {
  return stretches_.empty() ? 0 : stretches_.back().offset + (text_.size() - stretches_.back().at);
}

const History::Stretch& History::stretch_at(std::uint64_t offset) const {
  return *(std::ranges::upper_bound(stretches_, offset, {}, &Stretch::offset) - 1);
}

std::string_view History::text(Range range) const {
  const Stretch& first = stretch_at(range.start);
  return std::string_view(text_).substr(first.at + (range.start - first.offset),
                                        range.end - range.start);
}

std::uint64_t History::column_at(std::uint64_t offset) const {
  const Stretch& stretch = stretch_at(offset);
  return stretch.column + simd::kernels().count_characters(text({stretch.offset, offset}));
}

bool History::has_grown() const { return memory() > 2 * needed_memory_ + kSpareHistory; }

void History::keep_only(std::vector<Range> ranges) {
  // A gap this short takes less room than a stretch would.
  constexpr std::uint64_t kShortGap = sizeof(Stretch);
  std::ranges::sort(ranges, {}, &Range::start);
  History kept;
  kept.text_.swap(spare_);
  kept.text_.clear();
  for (Range range : ranges) {
    poll_cancel_after(1);
    const bool joins = !kept.stretches_.empty() && range.start <= kept.end() + kShortGap &&
                       stretch_at(range.start).offset <= kept.end();
    if (joins) range.start = kept.end();
    if (range.start <= range.end) kept.keep(text(range), range.start, column_at(range.start));
  }
  kept.spare_.swap(text_);
  *this = std::move(kept);
  // The ranges count too, since each costs time here even if it shares its text with others.
  needed_memory_ = memory() + ranges.size() * sizeof(Range);
}

}  // namespace regmax::detail
