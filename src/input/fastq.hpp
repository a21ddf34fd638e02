#pragma once

#include <cstdint>
#include <string_view>

#include "input/block.hpp"
#include "input/sequence_header.hpp"

namespace regmax::detail {

// A record is an '@' header, a sequence, a '+' line, and one quality for each letter. Sequence and
// qualities may be wrapped, and qualities may start with '@' or '+', so they are counted.
class FastqParser {
 public:
  // Adds the sequences in a chunk of text, whose lines end in LF, to an empty block.
  void parse(std::string_view text, Block& block);
  void finish(Block& block);

 private:
  enum class Part { between_records, header, sequence, plus_line, qualities };

  void take(std::string_view piece, Block& block);
  void end_line(Block& block);
  [[noreturn]] void fail(std::string_view reason) const;

  Part part_ = Part::between_records;
  bool at_line_start_ = true;
  std::uint64_t line_ = 1;
  SequenceHeader header_;
  std::uint64_t letters_ = 0;
  std::uint64_t qualities_ = 0;
};

}  // namespace regmax::detail
