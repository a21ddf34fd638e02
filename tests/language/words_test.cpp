#include <cmath>
#include <map>

#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

TEST(Words, ListCountAndSampleAgreeWithEnumeration) {
  Random random(10);
  int with_words = 0;
  for (int i = 0; i < 600 && !HasFailure(); ++i) {
    const Pattern pattern = random_pattern(random, 5);
    const WordOptions options = random_word_options(random);
    SCOPED_TRACE(::testing::Message() << i << ' ' << pattern.source());
    const Strings expected = short_words_of(pattern, options);
    EXPECT_EQ(first_of(words(pattern, options), 1000), expected);
    EXPECT_EQ(count(pattern, options).count, std::to_string(expected.size()));
    const Strings drawn = first_of(sample(pattern, i, options), 10);
    EXPECT_EQ(drawn.size(), expected.empty() ? 0 : 10);
    for (const std::string& word : drawn) EXPECT_EQ(std::ranges::count(expected, word), 1) << word;
    with_words += expected.empty() ? 0 : 1;
  }
  EXPECT_GT(with_words, 200);
}

TEST(Words, WithoutABoundTheyEndIfTheLanguageDoes) {
  Random random(11);
  std::array<int, 2> seen{};
  for (int i = 0; i < 600 && !HasFailure(); ++i) {
    const Pattern pattern = random_pattern(random, 4);
    WordOptions options = random_word_options(random);
    options.max_length.reset();
    SCOPED_TRACE(::testing::Message() << i << ' ' << pattern.source());
    // No finite language of such small patterns has a word this long.
    const bool finite = !shortest(
        pattern,
        {.min_length = 300, .matching = options.matching, .not_matching = options.not_matching});
    const WordCount total = count(pattern, options);
    ASSERT_EQ(total.finite, finite);
    const std::size_t limit = 400;
    EXPECT_EQ(first_of(words(pattern, options), limit).size(),
              finite ? std::min<std::size_t>(limit, std::stoull(total.count.value())) : limit);
    ++seen[finite ? 1 : 0];
  }
  EXPECT_GT(std::ranges::min(seen), 100);
}

TEST(Words, AreOrderedByCodePointAcrossEncodedSizes) {
  EXPECT_EQ(first_of(words(Pattern(R"([\x7f-\x80][\x{d7ff}-\x{e000}]|😀)")), 9),
            (Strings{"😀", "\x7F\uD7FF", "\x7F\uE000", "\u0080\uD7FF", "\u0080\uE000"}));
}

TEST(Words, NeedNeitherTheWholeAutomatonNorEveryLength) {
  EXPECT_EQ(first_of(words(Pattern("[ab]*a[ab]{40}")), 2),
            (Strings{repeated("a", 41), repeated("a", 40) + 'b'}));
  EXPECT_EQ(first_of(words(Pattern("(a{5000})+")), 2).back(), repeated("a", 10'000));
  EXPECT_EQ(first_of(words(Pattern("a*|b"), {.not_matching = {Pattern("(aa)*a?")}}), 2),
            Strings{"b"});
}

// All the states of this automaton would take many times the budget.
TEST(Words, ALongListKeepsToASmallBudget) {
  Words list = words(Pattern("[ab]*a[ab]{17}"), {.min_length = 34, .max_memory = 1 << 20});
  for (std::uint64_t rank = 0; rank < 100'000; ++rank) {
    std::string expected(34, 'a');
    for (std::size_t bit = 0; bit < 17; ++bit) expected[33 - bit] = "ab"[rank >> bit & 1];
    ASSERT_EQ(list.next()->text, expected);
  }
}

TEST(Words, HaveNoMoreAfterTheirEndOrAnError) {
  Words one = words(Pattern("a"));
  EXPECT_NE(one.next(), nullptr);
  EXPECT_EQ(one.next(), nullptr);
  EXPECT_EQ(one.next(), nullptr);
  Words huge = words(Pattern("a{1000000000000}"));
  EXPECT_EQ(failure_of([&] { return huge.next(); }), ErrorKind::memory_limit);
  EXPECT_EQ(huge.next(), nullptr);
}

// By paths `aaa` would be many times as likely as `b`.
TEST(Sample, IsUniformOverWords) {
  for (const char* source : {"(a|a|aa|[ab]c?){0,3}", "a*a*[a-cé]?(?:b|[bd]*b)"}) {
    const Pattern pattern(source);
    const WordOptions options{.max_length = 5};
    std::map<std::string, double> draws;
    for (const std::string& word : first_of(words(pattern, options), 1000)) draws[word] = 0;
    constexpr std::size_t kEach = 300;
    const std::size_t size = draws.size();
    for (const std::string& word : first_of(sample(pattern, 1, options), kEach * size)) {
      ++draws[word];
    }
    ASSERT_EQ(draws.size(), size);
    double chi_square = 0;
    for (const auto& [word, times] : draws) chi_square += (times - kEach) * (times - kEach) / kEach;
    const auto freedom = static_cast<double>(size - 1);
    EXPECT_NEAR(chi_square, freedom, 4 * std::sqrt(2 * freedom)) << source;
  }
}

TEST(Sample, IsUniformPast64BitsAndBackwards) {
  for (const char* source : {"a[a-z]{40}|[bcd][a-y]{40}|[b-d][a-z]*z[a-z]*", "[a-d]*a[a-d]{30}"}) {
    const Strings drawn = first_of(sample(Pattern(source), 2, {41, 41}), 4000);
    const auto with_a = std::ranges::count(drawn, 'a', [](const auto& word) { return word[0]; });
    EXPECT_NEAR(static_cast<double>(with_a), 1000, 110) << source;
    for (const std::string& word : drawn) ASSERT_TRUE(source[0] == 'a' || word[10] == 'a');
  }
}

// These words were drawn once. If they change, so do those of every user's seed.
TEST(Sample, ASeedGivesTheSameWordsEverywhere) {
  EXPECT_EQ(first_of(sample(Pattern(R"([a-z]{2,20}|\d{28})"), 1), 3),
            (Strings{"yiaynlhxhutdgqxwyllr", "xoxnobflwovfskhyhljq", "pwbwlnefbvtiliprygcw"}));
}

TEST(Sample, NeedsAFiniteLanguage) {
  EXPECT_EQ(failure_of([] { return sample(Pattern("a+"), 0); }), ErrorKind::argument);
  EXPECT_EQ(first_of(sample(Pattern("[ACGT]{100000}"), 0), 1).at(0).size(), 100'000);
}

}  // namespace
}  // namespace regmax::testing
