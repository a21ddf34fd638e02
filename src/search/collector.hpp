#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"
#include "regmax/search.hpp"

namespace regmax::detail {

// No text is this long, so a bound on lengths may be capped here and still be signed.
inline constexpr std::uint64_t kBeyondAnyText = std::uint64_t{1} << 59;

// A piece that is a match if the text after it meets `duty`.
struct OpenMatch {
  Match match;
  DutyId duty;
};

// Adds a match to a list of maximal ones, none of which ends later.
inline void add_maximal(std::vector<Match>& matches, const Match& match) {
  if (!matches.empty() && matches.back().end == match.end) {
    const Match& last = matches.back();
    if (last.start < match.start) return;
    if (last.start == match.start && last.mismatches <= match.mismatches) return;
  }
  while (!matches.empty() && matches.back().start >= match.start) matches.pop_back();
  matches.push_back(match);
}

// Takes an engine's reports, and keeps the maximal ones in text order.
//
// An engine reports, by rising end, the longest match that ends at a position, if it has the wanted
// length. It may leave out a match that a later report will contain. Those that wait for a
// lookahead are kept apart, for results/pending_matches.hpp to decide.
class Collector {
 public:
  enum class Wants { longest, all };

  // With Wants::longest each match raises the wanted length, unless it starts before
  // `raising_from`.
  void reset(Wants wants, std::uint64_t wanted_length, std::uint64_t raising_from = 0) {
    matches_.clear();
    open_matches_.clear();
    wants_ = wants;
    raising_from_ = raising_from;
    set_wanted_length(wanted_length);
  }

  // The least length that still matters. It may fall only between records.
  [[nodiscard]] std::int64_t wanted_length() const { return wanted_length_; }
  void set_wanted_length(std::uint64_t length) {
    wanted_length_ = static_cast<std::int64_t>(std::min(length, kBeyondAnyText));
  }

  void stop_raising() { wants_ = Wants::all; }

  void add(const Match& match) {
    add_maximal(matches_, match);
    if (wants_ == Wants::longest && match.start >= raising_from_) {
      set_wanted_length(match.length + 1);
    }
  }
  void add_open(const Match& match, DutyId duty) { open_matches_.push_back({match, duty}); }

  [[nodiscard]] std::vector<Match>& matches() { return matches_; }
  [[nodiscard]] const std::vector<Match>& matches() const { return matches_; }
  [[nodiscard]] std::vector<OpenMatch>& open_matches() { return open_matches_; }

 private:
  std::vector<Match> matches_;
  std::vector<OpenMatch> open_matches_;
  Wants wants_ = Wants::longest;
  std::int64_t wanted_length_ = 0;
  std::uint64_t raising_from_ = 0;
};

}  // namespace regmax::detail
