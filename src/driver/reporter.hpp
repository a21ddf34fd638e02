#pragma once

#include <cstdint>
#include <span>
#include <variant>
#include <vector>

#include "driver/job.hpp"
#include "driver/quoter.hpp"
#include "driver/search_plan.hpp"
#include "driver/selections.hpp"
#include "driver/tally.hpp"

namespace regmax::detail {

// Takes the jobs of one input in order: it has each block searched from where the last one ended,
// and gives the sink the results.
class Reporter {
 public:
  // `tally` and `sink` must outlive it.
  Reporter(const SearchPlan& plan, Records records, const Standing& standing, Tally& tally,
           Sink& sink);

  // `finders` are for the input's kind of record, and may be any thread's.
  void take(Job& job, Finders& finders);

  // By finder, where the next block takes up the search, and the least merit that matters there.
  [[nodiscard]] std::span<const Bookmark> bookmarks() const { return bookmarks_; }
  [[nodiscard]] std::span<const std::uint64_t> wanted() const { return wanted_; }

 private:
  using Selection = std::variant<BestSelection, EachSelection, MaximalSelection>;

  static Selection selection_for(const SearchPlan& plan, Tally& tally);
  void count(const Job& job);
  void keep_history(const Job& job);
  void visit_undecided(std::uint64_t since, const Bookmark::Memory::Visit& visit) const;

  const SearchPlan* plan_;
  std::span<const Method> methods_;
  Tally* tally_;
  Sink* sink_;
  std::uint64_t least_;
  std::vector<Bookmark> bookmarks_;
  std::vector<std::uint64_t> wanted_;
  // Lent to each job in turn, so that the jobs of many threads need not each have such room.
  std::vector<Match> merged_;
  Quoter quoter_;
  Selection selection_;
};

}  // namespace regmax::detail
