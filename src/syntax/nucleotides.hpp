// The IUPAC codes of nucleotides: each letter, in either case, stands for a set of bases.
#pragma once

#include "regmax/error.hpp"
#include "syntax/char_set.hpp"

namespace regmax::detail {

// A bit for each of A, C, G and T, from the lowest.
using Bases = unsigned;
inline constexpr Bases kAnyBase = 0xF;

// None if `letter` is not a code.
Bases bases_of(char32_t letter);
// Those of all the codes in `letters`.
Bases bases_of(const CharSet& letters);

// The letters of a text that stand for no other bases than `allowed`.
CharSet nucleotides_within(Bases allowed);

// The codes in `letters` in both cases, with U for T and T for U.
CharSet nucleotide_spellings(const CharSet& letters);

// Throws unless the letter at `span` of a pattern is a code.
void require_nucleotide(char32_t letter, Span span);

}  // namespace regmax::detail
