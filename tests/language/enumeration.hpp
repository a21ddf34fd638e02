// The reference for questions about a language: try every short word.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "support/interval_table.hpp"

namespace regmax::testing {

inline constexpr std::array kPlaces{At::any, At::start, At::end, At::whole};

// Every pattern made of these atoms has its words among those over "ab-".
inline const Strings kPlainAtoms{"a", "a", "b", "b", "-", "[ab]", "[a-]", "ab", "()", R"([^\s\S])"};
inline const Strings kAssertingAtoms{"a", "a", "b", "-", "[ab-]", "ab", "^", "$", R"(\b)", R"(\B)"};
inline constexpr std::size_t kLongestTried = 5;

// Shortest first, and then in the order that witnesses prefer.
inline const Strings& short_words() {
  static const Strings words = all_words("ab-", kLongestTried);
  return words;
}

inline Pattern random_pattern(Random& random, std::size_t max_leaves) {
  const Strings& atoms = random.one_in(3) ? kAssertingAtoms : kPlainAtoms;
  return Pattern(random.regex(atoms, 1 + random.below(max_leaves)));
}

inline std::string repeated(std::string_view unit, std::size_t count) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += unit;
  return text;
}

inline bool has_run(std::string_view word, std::string_view unit, std::size_t count, At at) {
  const std::string run = repeated(unit, count);
  if (at == At::any) return word.find(run) != std::string_view::npos;
  if (at == At::whole) return word == run;
  return at == At::start ? word.starts_with(run) : word.ends_with(run);
}

// `found` meets `condition`, and no shorter word does. Returns the first short word that meets it.
template <typename Condition>
std::optional<std::string> expect_shortest(const std::optional<Word>& found, Condition condition) {
  if (found) {
    EXPECT_EQ(found->length, found->text.value().size());
    EXPECT_TRUE(condition(*found->text)) << *found->text;
  }
  const auto first = std::ranges::find_if(short_words(), condition);
  if (first == short_words().end()) return std::nullopt;
  EXPECT_TRUE(found && found->length == first->size()) << *first;
  return *first;
}

template <typename Action>
std::optional<ErrorKind> failure_of(Action action) {
  try {
    static_cast<void>(action());
  } catch (const Error& error) {
    return error.kind();
  }
  return std::nullopt;
}

}  // namespace regmax::testing
