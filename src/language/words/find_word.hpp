#pragma once

#include <cstdint>
#include <optional>

#include "language/question.hpp"
#include "regmax/language.hpp"

namespace regmax::detail {

// A shortest word that meets the whole question, by whichever search ends first.
std::optional<Word> find_word(const WordQuestion& question, std::uint64_t max_memory);

}  // namespace regmax::detail
