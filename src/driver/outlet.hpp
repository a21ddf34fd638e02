#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "driver/report/kept_result.hpp"
#include "hints/text_sample.hpp"
#include "regmax/files.hpp"
#include "search/results/top_list.hpp"

namespace regmax::detail {

// What the search of one input, or of several, comes to besides its results.
struct Tally {
  std::uint64_t bytes = 0;       // of the records
  std::uint64_t bytes_read = 0;  // as they are stored
  bool has_match = false;
  TextSample sample;  // taken for as long as nothing matches
};

// What the inputs reported so far mean for a later one.
struct Standing {
  std::uint64_t wanted_length = 0;
  bool has_match = false;
};

// Takes what each input gives, in order, and calls the user's handlers. Each input gives its own
// longest matches, if those are wanted, and the outlet picks the longest of them all.
class Outlet {
 public:
  Outlet(const FileSearchOptions& options, const FileSearchHandlers& handlers);

  void result(const FileResult& result) {
    if (best_) return rank(result);
    if (handlers_->on_result) handlers_->on_result(result);
  }
  void warning(const Warning& warning) const;
  void error(const Error& error) const;
  // Of the present input.
  void progress(std::uint64_t bytes_read) const;
  void end_input(const Tally& tally);

  [[nodiscard]] Standing standing() const;

  // The last input has ended.
  Tally finish() &&;

 private:
  struct Ranked {
    KeptResult kept;
    std::string file;
  };

  void rank(const FileResult& result);

  const FileSearchHandlers* handlers_;
  std::uint64_t min_length_;
  std::optional<TopList<Ranked>> best_;
  Tally total_;
};

}  // namespace regmax::detail
