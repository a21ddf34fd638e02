// An assembly fills its gaps with runs of N, and whatever matches any base matches N too. So the
// "longest reading frame" of chromosome X is three million N's between a start and a stop codon.
// These notice a reported match of that kind.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "hints/named_characters.hpp"
#include "input/block.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

// Whether the pattern can match N, though its author has shown no sign of meaning that letter.
bool can_run_through_gaps(const Pattern& pattern, const NamedCharacters& named);

// Whether at least half of a piece of nucleotides is N.
bool is_mostly_gap(std::string_view piece);

// Answers the same question for a match that is too long for its text to be kept, from one byte in
// every few thousand of the open record.
class GapSamples {
 public:
  // Takes the blocks of one input, in order. It forgets the records that ended before this block.
  void add(const Block& block);

  // The bytes [start, end) of the input lie in a record of the last block.
  [[nodiscard]] bool is_mostly_gap(std::uint64_t start, std::uint64_t end) const;

 private:
  // The samples [first, last), counted from the start of the input, are all N.
  struct Run {
    std::uint64_t first;
    std::uint64_t last;
  };

  std::vector<Run> runs_;
  std::uint64_t record_start_ = 0;  // at most the offset of the next block's first record
};

Warning gap_warning(const FileResult& result);

}  // namespace regmax::detail
