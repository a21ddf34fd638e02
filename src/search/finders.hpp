#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <tuple>
#include <vector>

#include "search/finder.hpp"

namespace regmax::detail {

// What all the finders of a search make of one part.
struct Harvest {
  // By start; see `Finders::scan`. They lie in one of the members below.
  std::span<const Match> matches;
  // The least of those in `findings`.
  std::uint64_t settled = kNoOffset;
  std::uint64_t text_from = kNoOffset;

  std::vector<Findings> findings;  // by finder
  std::vector<Match> merged;
};

// The order of a list of matches: by start, then by strand, and then by pattern if those are
// searched `separately`. A match comes before those that it contains, and of two that cover the
// same piece, the one that names it comes first.
struct TextOrder {
  bool separately = false;

  bool operator()(const Match& left, const Match& right) const {
    if (left.start != right.start) return left.start < right.start;
    if (left.strand != right.strand) return left.strand < right.strand;
    if (separately && left.pattern != right.pattern) return left.pattern < right.pattern;
    return std::tie(right.end, left.mismatches, left.pattern) <
           std::tie(left.end, right.mismatches, right.pattern);
  }
};

// One thread's finders for a plan, used as one. Their caches grow from one text to the next.
class Finders {
 public:
  // `methods` must outlive this.
  Finders(std::span<const Method> methods, TextOrder order, const Tuning& tuning);

  // `wanted` and `bookmarks` have an entry for each method. The matches come in the text order.
  void scan(const Part& part, const Goal& goal, std::span<const std::uint64_t> wanted,
            std::span<Bookmark> bookmarks, Harvest& harvest);

  // The same before the part's turn, for `scan` to confirm. The arguments are those of a Prelude.
  void scan_early(const Part& part, const Goal& goal, std::span<const std::uint64_t> wanted,
                  std::string_view lead, bool is_whole, std::span<const Frontier> old,
                  Harvest& harvest);

  void add_work(Work& work) const;

 private:
  void merge(Harvest& harvest) const;

  std::vector<std::unique_ptr<Finder>> finders_;
  TextOrder order_;
};

}  // namespace regmax::detail
