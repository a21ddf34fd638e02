#pragma once

#include <cstdint>
#include <variant>

#include "driver/job.hpp"
#include "driver/report/block_matches.hpp"
#include "driver/report/selections.hpp"
#include "driver/search_plan.hpp"
#include "files/channel.hpp"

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
