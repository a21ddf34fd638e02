// Lets a thread scan a block before the blocks ahead of it are done.
//
// All that a block needs of earlier text is the frontier at its start. Say `[a-z]+` is searched,
// and the block begins inside a word: its thread does not know where that word began, but the last
// few kilobytes before the block, the lead, show that one candidate is alive, and in which state.
// So it guesses that frontier and scans on. When the true one arrives with the same states in the
// same order of age, only the starts need correcting; otherwise the block is scanned again. So a
// match may span any number of blocks, and none is read more than twice.

#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <span>
#include <string_view>

#include "driver/job.hpp"
#include "regmax/files.hpp"
#include "search/scanner.hpp"

namespace regmax::detail {

// Where the search of an input stands between two blocks, for each strand.
using Frontiers = std::array<Frontier, 2>;

// What the blocks reported so far tell the scan of a later one.
struct ScanHints {
  std::uint64_t wanted_length = 0;
  // The latest frontiers, with only the candidates that are too old for a lead to show,
  // such as that of `^.*`. They likely still live.
  Frontiers old{};
};

// A length that about seven in eight of the latest ones have reached.
class LikelyLength {
 public:
  [[nodiscard]] std::uint64_t value() const { return scaled_ / kScale; }

  void add(std::uint64_t length) {
    constexpr std::uint64_t kFall = 7;
    scaled_ = length >= value() ? scaled_ + 1 : scaled_ - kFall;
  }

 private:
  static constexpr std::uint64_t kScale = 64;

  std::uint64_t scaled_ = 0;
};

class BlockScanner {
 public:
  BlockScanner(std::span<const Program> programs, const FileSearchOptions& options,
               const Tuning& tuning);

  void scan_early(Job& job, const ScanHints& hints);

  // Makes the job's scans those that follow from the true frontiers, and moves these past the
  // block.
  void settle(Job& job, Frontiers& frontiers, std::uint64_t wanted_length);

  [[nodiscard]] const std::deque<Scanner>& scanners() const { return scanners_; }

 private:
  Frontier guess(Job& job, std::size_t strand, const ScanHints& hints);
  void scan(Job& job, std::size_t strand, const Frontier& before, std::uint64_t wanted_length);
  void scan_record(Job& job, std::size_t strand, std::string_view record);

  std::span<const Program> programs_;
  Report report_;
  std::uint64_t min_length_;
  std::deque<Scanner> scanners_;                // by strand
  std::array<LikelyLength, 2> likely_lengths_;  // of a record's longest match
};

inline Collector::Wants wants_of(Report report) {
  const bool lists = report == Report::all || report == Report::top;
  return lists ? Collector::Wants::all : Collector::Wants::longest;
}

inline std::uint64_t min_length_of(const FileSearchOptions& options) {
  return min_length_of(options.search, wants_of(options.report));
}

}  // namespace regmax::detail
