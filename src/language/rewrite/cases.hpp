#pragma once

#include <cstddef>
#include <vector>

#include "language/question.hpp"

namespace regmax::detail {

// Whether the pattern has `&`, `~` or lookaround, whose automata are products and can be huge.
bool may_have_parts(const Pattern& pattern);

// Spares those products where it can, by making their parts operands, which are searched lazily:
// `^(?=.*a)(?!.*b).{8,}$` matches `.*a…` and `.{8,}`, and does not match `.*b…`.
// To fail such a pattern is to fail any one part, so the result is up to `max_cases` questions,
// whose words together are those of `question`.
std::vector<WordQuestion> cases_of(const WordQuestion& question, std::size_t max_cases);

}  // namespace regmax::detail
