#pragma once

#include <cstdint>
#include <variant>

#include "files/job.hpp"
#include "files/output/channel.hpp"
#include "files/report/block_matches.hpp"
#include "files/report/selections.hpp"
#include "files/search_plan.hpp"

namespace regmax::detail {

// Takes one input's jobs in order, and gives its channel what they hold.
class Reporter {
 public:
  Reporter(const SearchPlan& plan, const Standing& standing, Channel& channel);

  // The least length that matters at the start of the next block.
  [[nodiscard]] std::uint64_t wanted_length() const;

  void take(Job& job);

 private:
  using Selection = std::variant<LongestSelection, EachSelection, MaximalSelection>;

  static Selection selection_for(const FileSearchOptions& options, std::uint64_t min_length);
  void count(const Job& job);

  const SearchPlan* plan_;
  Channel* channel_;
  BlockMatches block_;
  Selection selection_;
};

}  // namespace regmax::detail
