#pragma once

#include <cstdint>
#include <variant>

#include "files/job.hpp"
#include "files/report/block_matches.hpp"
#include "files/report/selections.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

// Takes one job after another, and calls the user's handlers with what it holds.
class Reporter {
 public:
  Reporter(const Pattern& pattern, const FileSearchOptions& options,
           const FileSearchHandlers& handlers);

  // The least length that matters at the start of the next block.
  [[nodiscard]] std::uint64_t wanted_length() const;

  void take(Job& job);
  void finish() &&;

 private:
  using Selection = std::variant<LongestSelection, EachSelection, MaximalSelection>;

  static Selection selection_for(const FileSearchOptions& options);

  const FileSearchHandlers* handlers_;
  Emit emit_;
  BlockMatches block_;
  Selection selection_;
};

}  // namespace regmax::detail
