#pragma once

#include <string_view>

#include "input/block.hpp"
#include "input/sequence_header.hpp"

namespace regmax::detail {

// A line that starts with '>' starts a record, and one that starts with ';' is a comment. The
// other lines, without their white space, are the record's sequence.
class FastaParser {
 public:
  // Adds the sequences in a chunk of text, whose lines end in LF, to an empty block.
  void parse(std::string_view text, Block& block);
  void finish(Block& block);

 private:
  enum class Place { line_start, sequence, header, comment };

  std::size_t take_sequence(std::string_view text, Block& block);
  void end_record(Block& block);

  Place place_ = Place::line_start;
  bool in_record_ = false;
  SequenceHeader header_;
};

}  // namespace regmax::detail
