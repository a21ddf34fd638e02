// The Unicode character database, as tools/unicode_tables.cpp writes it. The tables hold no
// pointers and are read in place, so they cost nothing until a pattern needs one.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "syntax/char_set.hpp"

namespace regmax::detail {

// The version of Unicode, as "15.0".
std::string_view unicode_version();

enum class UnicodeTable : std::uint8_t {
  category,
  script,
  script_extensions,
  bidi_class,
  binary_property,
  character_name,  // only of Latin-1, Greek, punctuation and currency signs
};

// A loose name may differ in case, spaces, hyphens and underscores.
enum class NameMatch : std::uint8_t { exact, loose };

bool same_name(std::string_view left, std::string_view right, NameMatch match);

// The characters that have `name`, or one of its aliases, in `table`.
std::optional<CharSet> look_up(UnicodeTable table, std::string_view name, NameMatch match);

// Characters that fold alike form a cycle. Each of [first, last] leads to the one `shift` further;
// if that is 0, they are pairs of neighbours.
struct CaseRun {
  char32_t first;
  char32_t last;
  std::int32_t shift;
};

// Sorted and disjoint.
std::span<const CaseRun> case_runs();

// One step of a canonical decomposition.
struct Composition {
  char16_t whole;
  char16_t first;
  char16_t second;  // 0 if `whole` is just another code for `first`
};

// Those up to U+FFFF but for ideographs and Hangul syllables, sorted by `whole`.
std::span<const Composition> compositions();

}  // namespace regmax::detail
