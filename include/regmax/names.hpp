#pragma once

/// The names of the enumerators, as the command and the Python package spell them.

#include <optional>
#include <string_view>
#include <type_traits>
#include <vector>

#include "regmax/common.hpp"
#include "regmax/convert.hpp"
#include "regmax/error.hpp"
#include "regmax/files.hpp"
#include "regmax/language.hpp"
#include "regmax/pattern.hpp"
#include "regmax/practicum.hpp"
#include "regmax/search.hpp"
#include "regmax/warning.hpp"

namespace regmax {

/// The name of an enumerator, such as "start" for `At::start`. Any other value has the empty name.
template <typename Enum>
  requires std::is_enum_v<Enum>
constexpr std::string_view name_of(Enum value);

/// The enumerator with this name, if there is one.
template <typename Enum>
[[nodiscard]] constexpr std::optional<Enum> from_name(std::string_view name) {
  for (int value = 0; !name_of(static_cast<Enum>(value)).empty(); ++value) {
    if (name_of(static_cast<Enum>(value)) == name) return static_cast<Enum>(value);
  }
  return std::nullopt;
}

/// The names of all the enumerators, in their order.
template <typename Enum>
[[nodiscard]] std::vector<std::string_view> names_of() {
  std::vector<std::string_view> names;
  for (int value = 0; !name_of(static_cast<Enum>(value)).empty(); ++value) {
    names.push_back(name_of(static_cast<Enum>(value)));
  }
  return names;
}

template <>
constexpr std::string_view name_of(Syntax value) {
  switch (value) {
    case Syntax::regex: return "regex";
    case Syntax::rpn: return "rpn";
    case Syntax::textbook: return "textbook";
    case Syntax::python: return "python";
    case Syntax::javascript: return "javascript";
    case Syntax::pcre: return "pcre";
    case Syntax::doa: return "doa";
    case Syntax::literal: return "literal";
    case Syntax::prosite: return "prosite";
  }
  return {};
}

template <>
constexpr std::string_view name_of(AutomatonFormat value) {
  switch (value) {
    case AutomatonFormat::jflap: return "jflap";
    case AutomatonFormat::table: return "table";
    case AutomatonFormat::tikz: return "tikz";
  }
  return {};
}

template <>
constexpr std::string_view name_of(At value) {
  switch (value) {
    case At::any: return "any";
    case At::start: return "start";
    case At::end: return "end";
    case At::whole: return "whole";
  }
  return {};
}

template <>
constexpr std::string_view name_of(Of value) {
  switch (value) {
    case Of::word: return "word";
    case Of::prefix: return "prefix";
    case Of::suffix: return "suffix";
    case Of::factor: return "factor";
  }
  return {};
}

template <>
constexpr std::string_view name_of(Strand value) {
  switch (value) {
    case Strand::forward: return "forward";
    case Strand::reverse: return "reverse";
    case Strand::both: return "both";
  }
  return {};
}

template <>
constexpr std::string_view name_of(Records value) {
  switch (value) {
    case Records::lines: return "lines";
    case Records::file: return "file";
    case Records::fasta: return "fasta";
    case Records::fastq: return "fastq";
    case Records::genbank: return "genbank";
    case Records::embl: return "embl";
  }
  return {};
}

template <>
constexpr std::string_view name_of(Relation value) {
  switch (value) {
    case Relation::equal: return "equal";
    case Relation::subset: return "subset";
    case Relation::superset: return "superset";
    case Relation::disjoint: return "disjoint";
    case Relation::overlap: return "overlap";
  }
  return {};
}

template <>
constexpr std::string_view name_of(TaskAnswer::Kind value) {
  switch (value) {
    case TaskAnswer::Kind::yes: return "yes";
    case TaskAnswer::Kind::no: return "no";
    case TaskAnswer::Kind::number: return "number";
    case TaskAnswer::Kind::unbounded: return "unbounded";
    case TaskAnswer::Kind::none: return "none";
  }
  return {};
}

template <>
constexpr std::string_view name_of(ErrorKind value) {
  switch (value) {
    case ErrorKind::syntax: return "syntax";
    case ErrorKind::unsupported: return "unsupported";
    case ErrorKind::argument: return "argument";
    case ErrorKind::input: return "input";
    case ErrorKind::encoding: return "encoding";
    case ErrorKind::limit: return "limit";
    case ErrorKind::state_limit: return "state_limit";
    case ErrorKind::memory_limit: return "memory_limit";
    case ErrorKind::cancelled: return "cancelled";
  }
  return {};
}

template <>
constexpr std::string_view name_of(Warning::Kind value) {
  switch (value) {
    case Warning::Kind::invalid_bytes: return "invalid_bytes";
    case Warning::Kind::looks_like_fasta: return "looks_like_fasta";
    case Warning::Kind::looks_like_fastq: return "looks_like_fastq";
    case Warning::Kind::maybe_truncated: return "maybe_truncated";
    case Warning::Kind::needs_line_feed: return "needs_line_feed";
    case Warning::Kind::letter_case: return "letter_case";
    case Warning::Kind::other_format: return "other_format";
    case Warning::Kind::stray_characters: return "stray_characters";
    case Warning::Kind::looks_like_protein: return "looks_like_protein";
    case Warning::Kind::other_meaning: return "other_meaning";
    case Warning::Kind::ascii_only: return "ascii_only";
    case Warning::Kind::normal_form: return "normal_form";
    case Warning::Kind::iupac_codes: return "iupac_codes";
    case Warning::Kind::needs_context: return "needs_context";
    case Warning::Kind::lookalike_letters: return "lookalike_letters";
    case Warning::Kind::outside_alphabet: return "outside_alphabet";
    case Warning::Kind::other_syntax: return "other_syntax";
    case Warning::Kind::looks_like_list: return "looks_like_list";
    case Warning::Kind::stray_whitespace: return "stray_whitespace";
    case Warning::Kind::empty_pattern: return "empty_pattern";
    case Warning::Kind::lazy_quantifier: return "lazy_quantifier";
    case Warning::Kind::matches_gap: return "matches_gap";
    case Warning::Kind::invalid_bed: return "invalid_bed";
    case Warning::Kind::looks_like_table: return "looks_like_table";
    case Warning::Kind::ignored_assertion: return "ignored_assertion";
    case Warning::Kind::over_budget: return "over_budget";
  }
  return {};
}

}  // namespace regmax
