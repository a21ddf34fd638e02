#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "driver/job.hpp"
#include "driver/report/history.hpp"
#include "driver/report/kept_result.hpp"
#include "driver/report/locator.hpp"
#include "driver/search_plan.hpp"
#include "search/results/maximal_list.hpp"
#include "search/results/pending_matches.hpp"

namespace regmax::detail {

// The certain matches of one block after another, and the result that each makes: its record, its
// place there and its text. Blocks are reused, so it keeps what later results will need of them.
class BlockMatches {
 public:
  explicit BlockMatches(const SearchPlan& plan) : plan_(&plan) {}

  // The calls below speak of `job` until it is closed.
  void open(Job& job);
  void close();

  [[nodiscard]] const Job& job() const { return *job_; }
  [[nodiscard]] const StrandMatches& matches() const { return matches_; }
  // No match of a later block starts before it.
  [[nodiscard]] std::uint64_t settled() const { return settled_; }

  // For each strand, by rising end. The result lasts until the next call.
  const FileResult& result_of(const Match& match);
  // That of the block's `record`th, without a match.
  const FileResult& result_for_record(std::size_t record);

 private:
  struct StrandState {
    const Program* program;
    PendingMatches pending;
    // By end and start: the results of pending matches, made while their block was at hand.
    std::map<std::pair<std::uint64_t, std::uint64_t>, KeptResult> held{};
    std::optional<Locator> locator{};
  };

  void name_record(std::size_t record);
  void locate(const Match& match, Locator& locator);
  void hold_pending(StrandState& strand);

  const SearchPlan* plan_;
  History history_;
  std::array<std::optional<StrandState>, 2> strands_;  // as the job's scans are

  const Job* job_ = nullptr;
  StrandMatches matches_;
  std::uint64_t settled_ = 0;
  FileResult result_;  // is changed in place: there may be one for every few bytes
  std::string reversed_text_;
};

}  // namespace regmax::detail
