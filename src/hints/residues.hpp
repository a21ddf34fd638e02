// The one rule by which the hints tell a biological sequence from other text.
#pragma once

#include <string_view>

namespace regmax::detail {

enum class Residues { none, nucleotides, amino_acids };

// What the letters at the start of `text` are. It may have several lines, but no headers.
Residues residues_of(std::string_view text);

}  // namespace regmax::detail
