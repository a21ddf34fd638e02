#pragma once

/// Warnings that depend on how a pattern is used. Those that always hold are `Pattern::warnings()`.

#include <span>
#include <string>
#include <vector>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "regmax/warning.hpp"

namespace regmax {

/// For a pattern that was read from a file: the file is empty, has a pattern on each line, or has
/// white space at an edge that became a part of the pattern.
[[nodiscard]] std::vector<Warning> pattern_file_warnings(const Pattern& pattern);

/// For a search: a lazy quantifier, which cannot shorten the match, or an assertion, which does not
/// see the text if there is a penalty. `search_files` gives these too.
[[nodiscard]] std::vector<Warning> search_warnings(const Pattern& pattern,
                                                   const SearchOptions& options = {});

/// What a question holds beside its patterns.
struct QuestionFacts {
  /// The characters that it asks about, such as the X of `max_run`.
  std::string letters{};
  /// The user has named the syntax, so it is not in doubt.
  bool names_syntax = false;
  /// It is a search, where `(a+b)` is an ordinary regex. Only reverse Polish is suspected then.
  bool is_search = false;
};

/// For all the patterns of one question: a regex seems to be in the textbook syntax or in reverse
/// Polish, or a letter of one looks like a different letter of another. They have no `span`.
[[nodiscard]] std::vector<Warning> question_warnings(std::span<const Pattern> patterns,
                                                     const QuestionFacts& facts = {});

}  // namespace regmax
