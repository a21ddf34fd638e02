// How a solution writes its answer.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "command.hpp"
#include "options/arguments.hpp"

namespace regmax::cli {

inline constexpr Option kLastWord{
    .name = "last-word", .help = "Compare only the last word printed, so prompts do not count."};
inline constexpr Option kAccept{
    .name = "accept",
    .value = "ANSWER=TEXT",
    .help = "Another spelling of an answer, as in INF=infinity or YES=1. May repeat."};

std::string_view trimmed(std::string_view text);

// Lower case, with single spaces between words: "1 2" is not taken for 12. A byte-order mark is
// dropped, or the report would show two answers that look the same.
std::string normalized(std::string_view text);

// Of normalized text. A prompt such as "u:" may run into the answer, so its mark ends a word too.
// The stop of a sentence is no part of the word.
std::string_view last_word_of(std::string_view text);

class AnswerFormat {
 public:
  // Throws UsageError for a malformed --accept.
  explicit AnswerFormat(const Arguments& arguments);

  [[nodiscard]] bool agrees(std::string_view output, std::string_view expected) const;

  // Whether a normalized word is an answer to some task, or is accepted for one.
  [[nodiscard]] bool is_answer(std::string_view word) const;

  [[nodiscard]] bool takes_last_word() const { return last_word_; }

 private:
  [[nodiscard]] bool says(std::string_view output, std::string_view spelling) const;

  bool last_word_;
  std::string no_word_;
  std::multimap<std::string, std::string> spellings_;  // by answer; all are normalized
};

}  // namespace regmax::cli
