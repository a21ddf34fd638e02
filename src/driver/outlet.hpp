#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "driver/result.hpp"
#include "driver/search_plan.hpp"
#include "driver/tally.hpp"
#include "regmax/files.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {

// Takes what each input gives, in order, and calls the user's handlers. If the report ranks its
// results, each input brings its own best, and the outlet gives the best of them all at the end.
class Outlet final : public Sink {
 public:
  // Gives the plan's warnings. Both arguments must outlive it.
  Outlet(const SearchPlan& plan, const FileSearchHandlers& handlers);

  // These enclose what an input gives. `path` must last until its end.
  void start_input(std::size_t index, std::optional<std::string_view> path);
  void end_input(Tally tally);

  void records(Records records);
  void result(const Result& result) override;
  void warning(const Warning& warning) override;
  void error(const Error& error) override;
  // The bytes of the present input that have been read, as they are stored.
  void progress(std::uint64_t bytes_read);

  [[nodiscard]] Standing standing() const;

  // The last input has ended. Returns the size of all records.
  std::uint64_t finish();

 private:
  // An input that has results in the ranking. Their offsets count from `offset`, so that the
  // earlier input wins a tie.
  struct RankedInput {
    std::uint64_t offset;
    std::size_t index;
    std::optional<std::string> path;
  };

  void warn_if_gap(const Result& result);
  void give_ranked();
  void give_no_match(std::size_t pattern);

  const SearchPlan* plan_;
  const FileSearchHandlers* handlers_;
  std::span<const ListEntry> list_;
  bool shows_strands_;
  bool may_warn_of_gap_;  // Once is enough for a search.
  FileResult result_;     // It is changed in place, since there may be one for every few bytes.

  Tally total_;
  std::vector<RankedInput> ranked_inputs_;
  std::uint64_t next_offset_ = 0;
  std::uint64_t read_before_ = 0;  // of the earlier inputs
  std::uint64_t read_ = 0;
};

}  // namespace regmax::detail
