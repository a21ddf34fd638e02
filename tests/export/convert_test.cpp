#include <gtest/gtest.h>

#include <array>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "support/interval_table.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"
#include "syntax/unicode.hpp"

namespace regmax::testing {
namespace {

constexpr std::array kSyntaxes{Syntax::regex, Syntax::rpn, Syntax::textbook};

std::string converted(std::string_view source, Syntax from, Syntax to) {
  return convert(Pattern(source, {.syntax = from}), to);
}

std::optional<ErrorKind> refusal(std::string_view regex, Syntax to) {
  try {
    converted(regex, Syntax::regex, to);
    return std::nullopt;
  } catch (const Error& error) {
    return error.kind();
  }
}

// Converts `pattern`, and holds the result against it on every word.
Pattern checked_conversion(const Pattern& pattern, Syntax to, const Strings& words) {
  const Pattern result(convert(pattern, to), {.syntax = to});
  for (const std::string& word : words) {
    EXPECT_EQ(in_language(result, word), in_language(pattern, word))
        << pattern.source() << " became " << result.source() << ", on '" << word << "'";
  }
  return result;
}

TEST(Convert, UsesFewParentheses) {
  for (const auto& [rpn, regex, textbook] :
       std::initializer_list<std::array<const char*, 3>>{{"ab+*c.", "(a|b)*c", "(a+b)*c"},
                                                         {"abc..", "abc", "abc"},
                                                         {"abc++", "a|b|c", "a+b+c"},
                                                         {"ab.c*+", "ab|c*", "ab+c*"},
                                                         {"a**", "a*", "a**"},
                                                         {"1ab.+c.", "(ab)?c", "(1+ab)c"},
                                                         {"a1+*1.", "a*", "(a+1)*1"},
                                                         {"1*", "()", "1*"},
                                                         {"0", "[^\\s\\S]", "0"}}) {
    EXPECT_EQ(converted(rpn, Syntax::rpn, Syntax::regex), regex);
    EXPECT_EQ(converted(rpn, Syntax::rpn, Syntax::textbook), textbook);
  }
}

TEST(Convert, WritesOutCountsAndClasses) {
  EXPECT_EQ(converted("^a{2,3}[b-d]+$", Syntax::regex, Syntax::textbook), "aa(a+1)(b+c+d)(b+c+d)*");
  EXPECT_EQ(converted("(?i)я.{0}", Syntax::regex, Syntax::rpn), "Яя+1.");
}

TEST(Convert, KeepsReadableRegexesAsTheyAre) {
  for (const char* regex : {R"(\d+\.\w*\s\S.)", R"([\p{L}_]\P{Greek}[^\P{L}a])", R"([^"\\]{2,5})",
                            R"(\-a b[ ])", R"(^\bx\B(?m:$)\n\x1B\x{202E}€$)", "(a{2}){3}"}) {
    EXPECT_EQ(converted(regex, Syntax::regex, Syntax::regex), regex);
  }
}

TEST(Convert, RefusesWhatASyntaxCannotHold) {
  for (const Syntax to : {Syntax::rpn, Syntax::textbook}) {
    for (const char* regex : {"1", "a b", "ε", ".", "\\w", "a\\bb", "a^", "(^a)*", "(a$){2}"}) {
      EXPECT_EQ(refusal(regex, to), ErrorKind::unsupported) << regex;
    }
    for (const char* regex : {"a{99999999999}", "((a{999}){999}){999}", "[一-龥]", "[a-z]{999999}",
                              "(){18446744073709551615,}"}) {
      EXPECT_EQ(refusal(regex, to), ErrorKind::limit) << regex;
    }
  }
}

TEST(Convert, KeepsTheLanguageOfEverySmallPattern) {
  const Strings words = all_words("ab", 3);
  for (const std::string& source : all_rpn_patterns("ab01", 5)) {
    for (const Syntax to : kSyntaxes) {
      checked_conversion(Pattern(source, {.syntax = Syntax::rpn}), to, words);
    }
  }
}

TEST(Convert, KeepsTheLanguageBetweenEveryPairOfSyntaxes) {
  Random random(1);
  const Strings words = all_words("abA", 3);
  for (int round = 0; round < 100; ++round) {
    const std::string regex =
        random.regex({"a", "b", "A", "[ab]", "()", "[^\\s\\S]"}, 1 + round % 4);
    const Pattern pattern(round % 3 == 0 ? '^' + regex + '$' : regex,
                          {.ignore_case = random.one_in(4)});
    for (const Syntax from : kSyntaxes) {
      const Pattern source = checked_conversion(pattern, from, words);
      for (const Syntax to : kSyntaxes) checked_conversion(source, to, words);
    }
  }
}

TEST(Convert, KeepsOrRefusesAssertions) {
  Random random(2);
  const Strings words = all_words("a-\n", 3);
  const Strings atoms{"a", "a", "-", ".", "(?s:.)", "^", "$", "(?m:^)", "(?m:$)", "\\b", "\\B"};
  for (int round = 0; round < 1000; ++round) {
    const Pattern pattern(random.regex(atoms, 1 + round % 4));
    checked_conversion(pattern, Syntax::regex, words);
    if (!refusal(pattern.source(), Syntax::rpn)) checked_conversion(pattern, Syntax::rpn, words);
  }
}

TEST(Convert, TakesDeepPatterns) {
  constexpr std::size_t kDepth = 200'000;
  std::string regex(kDepth, '(');
  for (std::size_t i = 0; i < kDepth; ++i) regex += "ab)*";
  const std::string rpn = converted(regex, Syntax::regex, Syntax::rpn);
  EXPECT_TRUE(converted(rpn, Syntax::rpn, Syntax::regex) == regex);
}

TEST(PrintClass, ParsesBackToTheSameSet) {
  using detail::CharSet;
  Random random(3);
  const std::array named{CharSet::word(), CharSet('0', '9'), *detail::unicode_class("L"),
                         *detail::unicode_class("Nd"), *detail::unicode_class("Greek")};
  for (int round = 0; round < 3000; ++round) {
    CharSet set = random.one_in(5) ? random.pick(named) : CharSet();
    for (std::size_t i = 1 + random.below(4); i > 0; --i) {
      const auto first = static_cast<char32_t>(random.below(random.one_in(5) ? 0x10FF00 : 0xB0));
      const CharSet range(first, first + static_cast<char32_t>(random.below(2) * random.below(9)));
      set = random.one_in(5) ? set - range : set | range;
      if (random.one_in(5)) set = set.complement();
    }
    if (set.empty()) continue;
    const Pattern pattern(detail::print_class(set));
    const detail::Expression& expression = detail::expression_of(pattern);
    ASSERT_EQ(expression.size(), 1U) << pattern.source();
    ASSERT_TRUE(expression.set(0) == set) << pattern.source();
    for (const char32_t value : decode(pattern.source())) {
      ASSERT_FALSE(value < ' ' || (value >= 0x7F && value <= 0xA0)) << pattern.source();
    }
  }
}

}  // namespace
}  // namespace regmax::testing
