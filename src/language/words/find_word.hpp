#pragma once

#include <cstdint>
#include <optional>

#include "language/question.hpp"
#include "regmax/language.hpp"

namespace regmax::detail {

// A shortest word that meets the whole question, or none if there is no such word.
// Throws if no search can tell within `max_memory`.
std::optional<Word> find_word(const WordQuestion& question, std::uint64_t max_memory);

}  // namespace regmax::detail
