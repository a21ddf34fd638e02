#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "regmax/search.hpp"

namespace regmax::detail {

// No text is this long, so a bound on lengths may be capped here and still be signed.
inline constexpr std::uint64_t kBeyondAnyText = std::uint64_t{1} << 59;

// Added to the length of a thread whose true start is not known yet: see files/block_scanner.hpp.
inline constexpr std::uint64_t kUnknownLength = std::uint64_t{1} << 60;

// Takes an engine's reports, and keeps the maximal ones in text order.
//
// An engine reports, by rising end, the longest match that ends at a position, if it has `need()`
// characters. It may leave out a match that a later report will contain.
class Collector {
 public:
  enum class Wants { longest, all };

  void reset(Wants wants, std::uint64_t need) {
    matches_.clear();
    wants_ = wants;
    set_need(need);
  }

  // The least length that still matters. It may fall only between records.
  [[nodiscard]] std::int64_t need() const { return need_; }
  void set_need(std::uint64_t need) { need_ = std::int64_t(std::min(need, kBeyondAnyText)); }

  void add(const Match& match) {
    while (!matches_.empty() && matches_.back().start >= match.start) matches_.pop_back();
    matches_.push_back(match);
    if (wants_ == Wants::longest && match.length < kUnknownLength) set_need(match.length + 1);
  }

  [[nodiscard]] std::vector<Match>& matches() { return matches_; }

  // Passes on, and forgets, the matches that start before `offset`. If no live thread does, no
  // later report can contain them.
  template <typename Visit>
  void release_before(std::uint64_t offset, Visit visit) {
    const auto end = std::ranges::lower_bound(matches_, offset, {}, &Match::start);
    std::for_each(matches_.begin(), end, visit);
    matches_.erase(matches_.begin(), end);
  }

 private:
  std::vector<Match> matches_;
  Wants wants_ = Wants::longest;
  std::int64_t need_ = 0;
};

// The `min_length` of `options`, or its default.
inline std::uint64_t min_length_of(const SearchOptions& options, Collector::Wants wants) {
  return options.min_length.value_or(wants == Collector::Wants::all ? 1 : 0);
}

}  // namespace regmax::detail
