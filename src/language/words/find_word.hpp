#pragma once

#include <cstdint>
#include <optional>

#include "language/question.hpp"
#include "language/words/finding.hpp"
#include "regmax/language.hpp"

namespace regmax::detail {

// A shortest word that meets the whole question, or none if there is no such word.
// Throws if no search can tell within `max_memory`.
std::optional<Word> find_word(const WordQuestion& question, std::uint64_t max_memory);

// The same for a caller with many questions: a search that passes the budget gives up rather than
// throws, and none goes on for the sake of a particular word. Building an automaton may still
// throw.
Finding try_find_word(const WordQuestion& question, std::uint64_t max_memory);

}  // namespace regmax::detail
