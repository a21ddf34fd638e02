#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "files/job.hpp"
#include "files/sequence_hints.hpp"
#include "input/record_reader.hpp"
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
      : inputs_(inputs), options_(&options), sizes_(sizes), wrong_case_(pattern) {}

  [[nodiscard]] bool done() const { return input_ == inputs_.size(); }

  // Needs `!done()`.
  void fill(Job& job);

 private:
  // The input being read.
  struct Reading {
    RecordReader reader;
    std::string encoding;
    std::shared_ptr<const bool> lacks_bgzip_end;
    std::string lead;
    bool warned_of_bytes = false;
    bool checks_case = false;
  };

  void open(Records records);
  void warn(Job& job);
  void keep_lead(const Block& block);

  std::span<const Input> inputs_;
  const FileSearchOptions* options_;
  BlockSizes sizes_;
  WrongCase wrong_case_;
  std::size_t input_ = 0;
  std::optional<Reading> reading_;
  std::uint64_t bytes_read_ = 0;
};

inline Records records_of(const Input& input, const FileSearchOptions& options) {
  return options.records ? *options.records : default_records(input);
}

}  // namespace regmax::detail
