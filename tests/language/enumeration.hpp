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

// With `&`, `~` and lookaround: at the top, where they are taken apart, and further down.
inline std::string random_boolean_source(Random& random, std::size_t max_leaves) {
  const auto part = [&] {
    return "(" + random.regex(random.one_in(4) ? kAssertingAtoms : kPlainAtoms, 2) + ")";
  };
  Strings atoms{"a", ".", ".*", "^", "$"};
  for (const char* opening : {"(?=", "(?!", "(?<=", "(?<!", "~("}) {
    atoms.push_back(opening + part() + ")");
  }
  std::string source;
  for (std::size_t left = 1 + random.below(max_leaves); left > 0; --left) {
    source += random.one_in(4) ? random.regex(atoms, 2) : random.pick(atoms);
    if (left > 1) source += random.pick(Strings{"", "", "", "&", "|"});
    if (random.one_in(3)) source += part();
  }
  if (source.ends_with('&')) source += part();
  return random.one_in(5) ? "~(" + source + ")" : source;
}

inline Pattern random_pattern(Random& random, std::size_t max_leaves) {
  PatternOptions options;
  options.boolean = true;
  options.alphabet = "ab-";
  options.unanchored = random.one_in(8);
  if (random.one_in(3)) return Pattern(random_boolean_source(random, max_leaves), options);
  const Strings& atoms = random.one_in(3) ? kAssertingAtoms : kPlainAtoms;
  return Pattern(random.regex(atoms, 1 + random.below(max_leaves)), options);
}

// No search has a shortcut to show that the first lies inside the second, in either direction.
inline constexpr const char* kHardPart = "[ab]{29}(aa[ab]{28}(ab|ba)|(ab|ba)[ab]{28}aa)[ab]{29}";
inline constexpr const char* kHardWhole = "[ab]*(a[ab]{29}b|b[ab]{29}a)[ab]*";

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

// Conditions whose words are all among the short ones.
inline WordOptions random_word_options(Random& random) {
  WordOptions options{.min_length = random.one_in(3) ? random.below(4) : 0,
                      .max_length = 2 + random.below(kLongestTried - 1)};
  if (random.one_in(3)) options.matching.push_back(random_pattern(random, 3));
  while (random.one_in(3)) options.not_matching.push_back(random_pattern(random, 3));
  return options;
}

// In the order of `words`.
inline Strings short_words_of(const Pattern& pattern, const WordOptions& options = {}) {
  static const Strings by_code_point = all_words("-ab", kLongestTried);
  Strings found;
  for (const std::string& word : by_code_point) {
    const auto matches = [&](const Pattern& other) { return in_language(other, word); };
    if (word.size() >= options.min_length && word.size() <= options.max_length.value_or(-1) &&
        matches(pattern) && std::ranges::all_of(options.matching, matches) &&
        std::ranges::none_of(options.not_matching, matches)) {
      found.push_back(word);
    }
  }
  return found;
}

inline Strings first_of(Words list, std::size_t limit) {
  Strings found;
  while (const Word* word = found.size() < limit ? list.next() : nullptr) {
    found.push_back(word->text.value());
  }
  return found;
}

template <typename Action>
std::optional<ErrorKind> failure_of(const Action& action) {
  try {
    static_cast<void>(action());
  } catch (const Error& error) {
    return error.kind();
  }
  return std::nullopt;
}

}  // namespace regmax::testing
