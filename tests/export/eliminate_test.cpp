// Automata, lookaround, & and ~ as plain expressions: equal to their source, and short.

#include <gtest/gtest.h>

#include "random_automaton.hpp"
#include "regmax/regmax.hpp"
#include "support/interval_table.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::testing {
namespace {

// Converts `pattern`, and checks that the result is plain and has the same language.
Pattern plain_equal_of(const Pattern& pattern, Syntax syntax) {
  const Pattern result(convert(pattern, syntax), {.syntax = syntax});
  EXPECT_TRUE(detail::expression_of(result).is_plain()) << result.source();
  EXPECT_EQ(compare(pattern, result).relation, Relation::equal)
      << pattern.source() << " became " << result.source();
  return result;
}

std::string by_way_of_dfa(std::string_view regex, Syntax syntax = Syntax::regex) {
  return std::string(
      plain_equal_of(Pattern(convert(Pattern(regex), Syntax::doa)), syntax).source());
}

TEST(Eliminate, KeepsTheLanguageOfRandomAutomata) {
  constexpr std::array kTargets{Syntax::regex, Syntax::textbook, Syntax::regex, Syntax::rpn};
  Random random(1);
  const Strings words = all_words("abc", 3);
  for (std::size_t round = 0; round < 300; ++round) {
    const std::size_t states = 1 + round % 5;
    const RandomAutomaton automaton(random, states, 2 * states + 1, {"a", "a", "b", "c", "", "ab"});
    const Pattern result = plain_equal_of(Pattern(automaton.doa()), kTargets[round % 4]);
    for (const std::string& word : words) {
      ASSERT_EQ(in_language(result, word), automaton.accepts(word)) << automaton.doa() << word;
    }
  }
}

TEST(Eliminate, KeepsTheLanguageOfLookaroundAndBooleanOperators) {
  Random random(2);
  const Strings atoms{"a", "b", "a", "[ab]", ".", "()"};
  const auto part = [&] { return '(' + random.regex(atoms, 1 + random.below(3)) + ')'; };
  for (int round = 0; round < 200; ++round) {
    std::string regex = part();
    regex += random.pick(Strings{"&", "&~", "~", "|~", "(?=a.)", "(?!ab)", "(?<=a)", "(?<!b)\\B"});
    regex += part();
    plain_equal_of(Pattern(regex, {.boolean = true}), Syntax::regex);
  }
}

TEST(Eliminate, FindsTheExpressionThatAPersonWouldWrite) {
  for (const char* regex : {"a*", "a+b?", "(ab)+", "(ab)*(a|bb)", "[ab]*abb", "[ab]*a[ab]{9}",
                            "(a|bb)*", "(ab*a|b)*", "a{5,70}", "(abc){40}", "\\d+(\\.\\d+)?"}) {
    EXPECT_EQ(by_way_of_dfa(regex), regex);
  }
  EXPECT_EQ(by_way_of_dfa("(a*b)*a*", Syntax::textbook), "(a+b)*");
  EXPECT_EQ(by_way_of_dfa("(ab?)*", Syntax::textbook), "(a+ab)*");
  EXPECT_EQ(convert(Pattern("(?!-)[a-z-]{1,63}(?<!-)"), Syntax::regex),
            "[a-z]([\\-a-z]{0,61}[a-z])?");
  EXPECT_EQ(by_way_of_dfa("a^"), "[^\\s\\S]");
  EXPECT_EQ(by_way_of_dfa("()", Syntax::rpn), "1");
  EXPECT_EQ(convert(Pattern("~(.*ab.*)", {.boolean = true, .alphabet = "ab"}), Syntax::regex),
            "b*a*");
  EXPECT_EQ(convert(Pattern("(?=.{3,8}$)[a-z]+"), Syntax::regex), "[a-z]{3,8}");
  EXPECT_EQ(convert(Pattern("^ab", {.alphabet = "ab", .unanchored = true}), Syntax::textbook),
            "ab(a+b)*");
}

TEST(Eliminate, NeedsNoDfa) {
  std::string doa =
      "DOA: v1\nStart: 0\nAcceptance: 42\n--BEGIN--\nState: 0\n-> a 0\n-> b 0\n-> a 1\n";
  for (int state = 1; state <= 40; ++state) {
    doa += fmt::format("State: {0}\n-> a {1}\n-> b {1}\n", state, state + 1);
  }
  doa += "State: 41\n-> a 42\nState: 42\n-> a 42\n-> b 42\n--END--";
  EXPECT_EQ(convert(Pattern(doa), Syntax::regex), "[ab]*a[ab]{40}a[ab]*");
}

TEST(Eliminate, TakesLongAndDeepAutomata) {
  for (const char* regex : {"a{20000}", "a{0,20000}"}) {
    EXPECT_EQ(convert(Pattern(convert(Pattern(regex), Syntax::doa)), Syntax::regex), regex);
  }
}

TEST(Eliminate, StopsAtTheSizeLimit) {
  Random random(3);
  const RandomAutomaton automaton(random, 150, 600, {"a", "b", "c"});
  try {
    (void)convert(Pattern(automaton.doa()), Syntax::regex);
    ADD_FAILURE();
  } catch (const Error& error) {
    EXPECT_EQ(error.kind(), ErrorKind::limit);
  }
}

}  // namespace
}  // namespace regmax::testing
