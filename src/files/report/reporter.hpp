#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "files/job.hpp"
#include "files/report/history.hpp"
#include "files/report/locator.hpp"
#include "regmax/files.hpp"
#include "search/top_list.hpp"

namespace regmax::detail {

// Takes the matches of one block after another, and reports those that the user asked for.
class Reporter {
 public:
  Reporter(const FileSearchOptions& options, const FileSearchHandlers& handlers);

  // The least length that matters at the start of the next block.
  [[nodiscard]] std::uint64_t need() const;

  void take(Job& job);
  void finish() &&;

 private:
  // A result that outlives its block.
  class Kept {
   public:
    Kept() = default;
    Kept(const FileResult& result, const Match& match) { assign(result, match); }

    // Reuses the room of what it held.
    void assign(const FileResult& result, const Match& match);

    [[nodiscard]] FileResult result() const;
    [[nodiscard]] const Match& match() const { return match_; }

   private:
    FileResult result_;
    Match match_;
    std::string text_;
    std::string record_;
  };

  void take_longest(Job& job);
  void take_each(Job& job);
  void keep_best(std::span<const Match> matches, const Job& job, Locator& locator);
  void take_maximal(Job& job);
  void thin_pending();
  void release_before(std::uint64_t offset);
  void settle(const FileResult& result, const Match& match);
  FileResult locate(const Match& match, const Job& job, Locator& locator);
  void emit(const FileResult& result) const;

  Report report_;
  std::uint64_t min_length_;
  const FileSearchHandlers* handlers_;
  History history_;
  std::optional<Kept> best_;   // of all inputs, or of the open record
  std::vector<Kept> pending_;  // maximal so far, but a live thread may yet contain them
  std::size_t pending_when_thinned_ = 0;
  TopList<Kept> top_;
};

}  // namespace regmax::detail
