#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>

#include "regmax/advice.hpp"
#include "regmax/error.hpp"
#include "regmax/unpack.hpp"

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
    lookalike_letters,   ///< Different characters look the same, as a Cyrillic and a Latin 'a' do.
    outside_alphabet,    ///< The alphabet lacks a letter of the pattern, which so matches nothing.
    other_syntax,        ///< The pattern seems to be written in another syntax than it is read in.
    looks_like_list,     ///< A file with a pattern on each line is read as one pattern.
    stray_whitespace,    ///< White space at the edge of a pattern's file is part of the pattern.
    empty_pattern,       ///< A pattern's file is empty.
    lazy_quantifier,     ///< A search takes the longest match, whatever a quantifier prefers.
    matches_gap,         ///< A match is largely a run of N, which is a gap in an assembly.
    invalid_bed,         ///< A result cannot be written as the BED specification asks.
    looks_like_table,    ///< A list of patterns has a header row, or further columns.
    ignored_assertion,  ///< The pattern has an assertion, and the search does not show it the text.
    over_budget,        ///< A part of the question passed its budget, and has no answer.
  };

  Kind kind = Kind::invalid_bytes;
  /// Names the input, if it is about one. Each kind comes at most once for an input.
  std::string message;
  /// `advice` in terms of the command's options.
  std::string remedy{};
  /// The place in the pattern, if it is about one.
  std::optional<Span> span{};
  /// What would help.
  Advice advice{};

  /// A warning whose `remedy` is made from its `advice`.
  [[nodiscard]] static Warning of(Kind kind, std::string message, Advice advice = {},
                                  std::optional<Span> span = std::nullopt);

  /// "Message (advice)", with each setting as `wording` puts it.
  [[nodiscard]] std::string text(const Advice::Wording& wording = as_flag) const;

  /// It unpacks into four: `auto [kind, message, remedy, span] = warning;`.
  template <std::size_t Index, typename Self>
    requires std::is_same_v<std::remove_cvref_t<Self>, Warning>
  friend auto&& get(Self&& warning) {
    return detail::unpack<Index, Self>(warning.kind, warning.message, warning.remedy, warning.span);
  }
};

}  // namespace regmax

template <>
struct std::tuple_size<regmax::Warning> : std::integral_constant<std::size_t, 4> {};
template <std::size_t Index>
struct std::tuple_element<Index, regmax::Warning>
    : std::tuple_element<Index, std::tuple<regmax::Warning::Kind, std::string, std::string,
                                           std::optional<regmax::Span>>> {};
