#pragma once

#include <optional>
#include <string_view>

#include "input/block.hpp"
#include "input/records/sequence_header.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// A line that starts with '>' starts a record, and one that starts with ';' is a comment, as is one
// with '#' or '!' before the first record. The other lines, without their white space, are the
// record's sequence.
class FastaParser {
 public:
  // Which letters and gaps `take_expected` takes: those that are in `bytes`.
  void expect(const simd::ByteClass& bytes);

  // Within a sequence, adds to the block what the text has of it up to the first byte that is
  // neither expected nor LF. This one pass is all that most of a genome needs, so the text need not
  // have been cleaned.
  simd::Copied take_expected(std::string_view text, Block& block);

  // Adds the sequences in a chunk of text, whose lines end in LF, to the block, up to a fault.
  void parse(std::string_view text, Block& block);
  // Comes after `parse`, also after a fault.
  void end_block(Block& block) const;
  void finish(Block& block);
  [[nodiscard]] const std::optional<Error>& fault() const { return fault_; }

 private:
  enum class Place { line_start, sequence, header, comment };

  [[nodiscard]] bool starts_comment(char byte) const {
    return byte == ';' || (!in_record_ && (byte == '#' || byte == '!'));
  }
  std::size_t take_sequence(std::string_view text, Block& block);
  void end_record(Block& block);

  Place place_ = Place::line_start;
  bool in_record_ = false;
  SequenceHeader header_;
  std::optional<Error> fault_;
  simd::ByteClass expected_;
};

}  // namespace regmax::detail
