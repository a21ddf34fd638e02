// Scans one block, perhaps before the blocks ahead of it are done.
//
// A block's matches depend on earlier text only through the frontier at its start, and the shape
// of that frontier, its states and their order of age, nearly always follows from the last few
// kilobytes. So a thread guesses the shape from the block's lead, and scans with starts that it
// marks as unknown. When the true frontier arrives with the same shape, its starts are put in;
// otherwise the block is scanned again. So a match may span any number of blocks, and none is
// read more than twice.
#pragma once

#include <cstdint>
#include <vector>

#include "files/job.hpp"
#include "regmax/files.hpp"
#include "search/scanner.hpp"

namespace regmax::detail {

// What the blocks reported so far tell a later one.
struct Outlook {
  std::uint64_t need = 0;
  // Threads too old for a lead to show, such as that of `^.*`; they likely still live.
  std::size_t input = 0;
  std::vector<LiveThread> old_threads;
};

class BlockScanner {
 public:
  BlockScanner(const Program& program, const FileSearchOptions& options, const Tuning& tuning);

  void scan_early(Job& job, const Outlook& outlook);

  // Makes the job's `found` and `after` those that follow from the true frontier.
  void settle(Job& job, const Frontier& before, std::uint64_t need);

  [[nodiscard]] const Work& work() const { return scanner_.work(); }

 private:
  Frontier guess(Job& job, const Outlook& outlook);
  void scan(Job& job, const Frontier& before, std::uint64_t need);

  const Program* program_;
  Report report_;
  std::uint64_t min_length_;
  Scanner scanner_;
};

inline std::uint64_t min_length_of(const FileSearchOptions& options) {
  const bool lists = options.report == Report::all || options.report == Report::top;
  return min_length_of(options.search, lists ? Collector::Wants::all : Collector::Wants::longest);
}

}  // namespace regmax::detail
