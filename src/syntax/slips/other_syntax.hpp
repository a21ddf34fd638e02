// Notations that are valid regexes too, with another meaning: `(0+1)*` from a textbook, PROSITE's
// `N-{P}-[ST]`, REBASE's `G^AATTC` and a Graphviz file. None of these parses or throws.
#pragma once

#include <optional>
#include <string_view>

#include "regmax/warning.hpp"

namespace regmax::detail {

// Whether `source` is a whole expression in the textbook syntax, if its digits are letters.
bool reads_as_textbook(std::string_view source);

// The options that read `source` as a textbook does, if it is likelier to be from one than a regex.
std::optional<Advice> textbook_advice(std::string_view source);

// `A-B-C` may be PROSITE or plain text, and `N-{P}-[ST]` is hardly anything else.
enum class Likelihood { none, possible, likely };
Likelihood prosite_likelihood(std::string_view source);

// If `source` is a restriction site with the marks of its cuts.
std::optional<Warning> cut_marks_warning(std::string_view source);

bool is_dot_graph(std::string_view source);

}  // namespace regmax::detail
