// The one rule by which the hints tell a biological sequence from other text.
#pragma once

#include <string>
#include <string_view>

namespace regmax::detail {

enum class Residues { none, nucleotides, amino_acids };

// What the letters at the start of `text` are. It may have several lines, but no headers.
Residues residues_of(std::string_view text);

// The lines of `text` that are not FASTA headers, joined.
std::string without_headers(std::string_view text);

}  // namespace regmax::detail
