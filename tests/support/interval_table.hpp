// The textbook method: for each subexpression, can it produce text[i..j)? It takes cubic time
// and uses no automaton, which makes it the reference for everything else.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/pattern.hpp"

namespace regmax::testing {

// In a text, this noncharacter stands for any character at all.
inline constexpr char32_t kWildcard = 0xFDD0;

// Invalid bytes become one value each, which no pattern matches.
std::u32string decode(std::string_view text);

class IntervalTable {
 public:
  IntervalTable(const Pattern& pattern, std::string_view text)
      : IntervalTable(pattern, text, text) {}
  // The pattern reads `changed`, which is as long as `text`, while its assertions see `text`.
  IntervalTable(const Pattern& pattern, std::string_view text, std::string_view changed);

  // The length of the text in characters.
  [[nodiscard]] std::size_t size() const { return rows_.size() - 1; }

  // Whether the pattern matches characters [start, end), with assertions seeing the whole text.
  [[nodiscard]] bool matches(std::size_t start, std::size_t end) const {
    return rows_[start][end] != 0;
  }

 private:
  std::vector<std::vector<char>> rows_;
};

bool in_language(const Pattern& pattern, std::string_view word);

}  // namespace regmax::testing
