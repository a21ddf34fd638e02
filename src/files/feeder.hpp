#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "files/hints/input_hints.hpp"
#include "files/job.hpp"
#include "input/input_reader.hpp"
#include "input/records/kind.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

struct BlockSizes {
  std::size_t block;
  std::size_t lead;  // 0 if no block will be scanned early
};

// Reads the inputs one after another, a job at a time.
class Feeder {
 public:
  Feeder(const Pattern& pattern, std::span<const Input> inputs, const FileSearchOptions& options,
         BlockSizes sizes)
      : walk_(inputs),
        entry_(walk_.next()),
        options_{options.records, options.encoding, pattern.options().dna},
        sizes_(sizes),
        named_(pattern) {}

  [[nodiscard]] bool done() const { return !entry_; }

  // Needs `!done()`.
  void fill(Job& job);

 private:
  // The input being read.
  struct Reading {
    Reading(const Entry& entry, const ReadOptions& options, const NamedCharacters& named)
        : reader(entry, options), hints(named, options, reader) {}

    InputReader reader;
    InputHints hints;
    std::string lead;
    std::optional<Error> fault;
  };

  void keep_lead(const Block& block);

  Walk walk_;
  std::optional<Entry> entry_;
  ReadOptions options_;
  BlockSizes sizes_;
  NamedCharacters named_;
  std::optional<Reading> reading_;
  Chunk chunk_;
  std::uint64_t bytes_before_ = 0;
};

inline Records records_of(const Input& input, const FileSearchOptions& options) {
  return options.records ? *options.records : records_by_name(input);
}

}  // namespace regmax::detail
