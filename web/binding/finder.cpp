#include "finder.hpp"

#include <algorithm>
#include <functional>

namespace regmax::web {
namespace {

constexpr std::size_t kChunkSize = std::size_t{256} << 10;
constexpr std::size_t kSampleSize = std::size_t{64} << 10;

}  // namespace

Finder::Finder(const Pattern& pattern, const SearchOptions& options, Report report,
               std::uint64_t top)
    : report_(report),
      top_(report == Report::top ? top : 1),
      stream_(report == Report::all || report == Report::top
                  ? Stream(pattern, options, [this](const Match& match) { add(match); })
                  : Stream(pattern, options)) {}

void Finder::take(std::string_view piece, std::uint64_t /*offset*/) {
  if (sample_.size() < kSampleSize) sample_ += piece.substr(0, kSampleSize);
  buffer_ += piece;
  if (buffer_.size() >= kChunkSize) flush();
}

void Finder::end_record(std::string_view /*id*/, std::uint64_t /*offset*/) {
  if (sample_.size() < kSampleSize) sample_ += '\n';
  // A record may be too short to hold a better match. Those of a list are counted all the same.
  if (is_fed_ || report_ != Report::longest || would_keep(buffer_.size())) {
    flush();
    const std::optional<Match> longest = stream_.finish();
    if (report_ == Report::each || (report_ == Report::longest && longest)) add(longest);
  }
  buffer_.clear();
  is_fed_ = false;
  ++record_;
}

std::uint64_t Finder::total() const { return ranks() ? std::min(total_, top_) : total_; }

bool Finder::would_keep(std::uint64_t length) const {
  if (results_.size() < (ranks() ? std::min<std::uint64_t>(top_, kMaxKept) : kMaxKept)) return true;
  return ranks() && length > results_.back().match->length;
}

void Finder::add(const std::optional<Match>& match) {
  ++total_;
  if (!would_keep(match ? match->length : 0)) return;
  if (!ranks()) return results_.push_back({record_, match});
  const auto place = std::ranges::upper_bound(results_, match->length, std::greater(),
                                              [](const Found& kept) { return kept.match->length; });
  results_.insert(place, {record_, match});
  if (results_.size() > std::min<std::uint64_t>(top_, kMaxKept)) results_.pop_back();
}

void Finder::flush() {
  stream_.feed(buffer_);
  buffer_.clear();
  is_fed_ = true;
}

}  // namespace regmax::web
