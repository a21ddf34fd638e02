#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "files/source.hpp"
#include "files/storage/walk.hpp"
#include "input/block.hpp"
#include "regmax/files.hpp"
#include "search/collector.hpp"
#include "search/engines/frontier.hpp"
#include "search/program.hpp"

namespace regmax::detail {

// What one strand's program made of a block.
struct Scan {
  const Program* program = nullptr;
  Collector found;
  std::optional<Frontier> guess;  // of the frontier before the block, if it was scanned early
  Frontier after;
};

// A block on its way through the search: read in order, scanned in any order, reported in order.
struct Job {
  // From the Feeder.
  const Entry* entry = nullptr;
  std::uint64_t number = 0;  // within the input
  Records records = Records::lines;
  Chunk chunk;
  Block block;
  std::string lead;  // the end of the block's first record so far
  std::vector<Warning> warnings;
  std::optional<Error> error;  // follows the block, and ends the input
  std::chrono::nanoseconds claim_time{};

  // From the BlockScanner.
  std::vector<Scan> scans;

  [[nodiscard]] bool ends_input() const { return error || block.is_last; }
  // Whether the block ends a record that has no separator.
  [[nodiscard]] bool ends_only_record() const { return block.is_last && records == Records::file; }
};

}  // namespace regmax::detail
