// Prints the words that answer questions about a language, which may be absent or too long.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "options/common_options.hpp"
#include "regmax/language.hpp"

namespace regmax::cli {

inline std::optional<std::uint64_t> length_of(const std::optional<Word>& word) {
  return word ? std::optional(word->length) : std::nullopt;
}

inline std::optional<std::string_view> text_of(const std::optional<Word>& word) {
  return word ? std::optional<std::string_view>(word->text) : std::nullopt;
}

inline std::string plain_length(const std::optional<Word>& word) {
  return word ? std::to_string(word->length) : std::string(kNone);
}

// The length, then the text in a field of its own if there is any.
inline std::string plain_word(const std::optional<Word>& word, const Style& style) {
  return plain_length(word) + (text_of(word) ? '\t' + style.evidence(*word->text) : "");
}

}  // namespace regmax::cli
