#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "input/block.hpp"
#include "input/records/sequence_header.hpp"

namespace regmax::detail {

// A record is an '@' header, a sequence, a '+' line, and one quality for each letter. Sequence and
// qualities may be wrapped, and qualities may start with '@' or '+', so they are counted.
//
// In a malformed record, what looks like the sequence may be anything. So a sequence is held back
// until its record has proved valid, unless it is too long to hold.
class FastqParser {
 public:
  static constexpr std::size_t kMaxHeld = std::size_t{64} << 10;

  // Adds the sequences in a chunk of text, whose lines end in LF, to the block, up to a fault.
  void parse(std::string_view text, Block& block);
  // Comes after `parse`, also after a fault.
  void end_block(Block& block) const;
  void finish(Block& block);
  [[nodiscard]] const std::optional<Error>& fault() const { return fault_; }

  [[nodiscard]] bool holds_only_ascii() const { return simd::kernels().census(held_).is_ascii(); }

 private:
  enum class Part { between_records, header, sequence, plus_line, qualities };

  std::size_t take_plain_record(std::string_view text, Block& block);
  void take(std::string_view piece, Block& block);
  void take_letters(std::string_view letters, Block& block);
  void end_line(Block& block);
  void fail(std::string_view reason);

  Part part_ = Part::between_records;
  bool at_line_start_ = true;
  std::uint64_t line_ = 1;
  SequenceHeader header_;
  std::optional<Error> fault_;
  std::string held_;
  std::uint64_t letters_ = 0;
  std::uint64_t qualities_ = 0;
};

}  // namespace regmax::detail
