// Sequences in a text that is read by lines, though it does not start as any format does. Matches
// stop at the end of each line, so a repeat that is wrapped comes out too short.
#pragma once

#include <optional>
#include <string_view>

#include "input/block.hpp"
#include "regmax/warning.hpp"

namespace regmax::detail {

// Warns if the text is a sequence without a header that is wrapped over several lines, rather than
// one sequence on each. `start` is its first few kilobytes, and `block` the latest block. Some
// widths are known for wrapping only by the last block, when the last line has turned out shorter.
std::optional<Warning> wrapped_sequence_warning(std::string_view start, const Block& block);

// Warns if a line of the block is a FASTA header, as after the features of a GFF3 file.
std::optional<Warning> late_header_warning(const Block& block);

// The warning for FASTA that follows other text.
Warning fasta_section_warning();

}  // namespace regmax::detail
