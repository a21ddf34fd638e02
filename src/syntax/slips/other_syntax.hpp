// Notations that are valid regexes too, with another meaning: `(0+1)*` from a textbook, `ab+c.` in
// reverse Polish, PROSITE's `N-{P}-[ST]`, REBASE's `G^AATTC` and a Graphviz file. These functions
// only look at a source: they build no expression, and never throw.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "regmax/warning.hpp"

namespace regmax::detail {

// Whether `source` is a whole expression in the textbook syntax, if its digits are letters.
bool reads_as_textbook(std::string_view source);

// The options that read `source` as a textbook does, if it is likelier to be from one than a regex.
std::optional<Advice> textbook_advice(std::string_view source);

// The option that reads `source` in reverse Polish, if it is whole there, and its only Latin
// letters are the practicum's a, b and c.
std::optional<Advice> rpn_advice(std::string_view source);

// `A-B-C` may be PROSITE or plain text, and `N-{P}-[ST]` is hardly anything else.
enum class Likelihood { none, possible, likely };
Likelihood prosite_likelihood(std::string_view source);

// If `source` is a restriction site with the marks of its cuts.
std::optional<Warning> cut_marks_warning(std::string_view source);

// Bases among the marks that papers and catalogues print: G/AATTC, G↓AATTC or 5'-GAA TTC-3'.
struct MarkedBases {
  std::string bases;
  char32_t mark;  // The first.
};
std::optional<MarkedBases> marked_bases(std::string_view source);

bool is_dot_graph(std::string_view source);

}  // namespace regmax::detail
