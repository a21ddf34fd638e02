#pragma once

#include <optional>
#include <string>

#include "regmax/error.hpp"

namespace regmax {

/// Something that may make the answer other than the user expects.
struct Warning {
  enum class Kind {
    invalid_bytes,       ///< They match nothing, and count as a character each.
    looks_like_fasta,    ///< It is read by lines, so matches stop where a sequence is wrapped.
    looks_like_fastq,    ///< It is read by lines, so headers and qualities are searched too.
    maybe_truncated,     ///< It is valid, but lacks the mark with which its writer ends a file.
    needs_line_feed,     ///< Every match would hold a line feed, and no record does.
    letter_case,         ///< A sequence has letters that the pattern holds only in the other case.
    other_format,        ///< It is in a format, such as GenBank or tar, that is read as plain text.
    stray_characters,    ///< A sequence holds characters, such as digits, that break its matches.
    looks_like_protein,  ///< The pattern is one of nucleotides, and the sequence is not.
    other_meaning,       ///< A part of the pattern does not mean here what its author likely did.
    ascii_only,          ///< The pattern's `\w` or `\b` is ASCII, and the text's letters are not.
    normal_form,         ///< The text and the pattern spell a character in different normal forms.
    iupac_codes,         ///< The pattern's IUPAC codes are read as plain letters.
    needs_context,       ///< L is empty only because its words stand alone, with no text around.
  };

  Kind kind = Kind::invalid_bytes;
  /// Names the input, if it is about one. Each kind comes at most once for an input.
  std::string message;
  /// What would help, in terms of the command's options.
  std::string remedy{};
  /// The place in the pattern, if it is about one.
  std::optional<Span> span{};
};

}  // namespace regmax
