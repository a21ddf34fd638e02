#include <gtest/gtest.h>

#include "random_automaton.hpp"
#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

bool means(std::string_view doa, std::string_view regex, PatternOptions options = {}) {
  options.syntax = Syntax::doa;
  return compare(Pattern(doa, options), Pattern(regex)).relation == Relation::equal;
}

std::string with_body(std::string_view body) {
  return fmt::format("DOA: v1\nStart: 0\nAcceptance: 1\n--BEGIN--\n{}\n--END--\n", body);
}

TEST(Doa, AcceptsWhatAPlainRunAccepts) {
  Random random(1);
  const Strings words = all_words("ab", 5);
  for (int round = 0; round < 300; ++round) {
    const RandomAutomaton automaton(random, 1 + round % 6, round % 13, {"a", "b", "", "ab", "bba"});
    const Pattern pattern(automaton.doa());
    Searcher searcher(pattern, {.at = At::whole});
    for (const std::string& word : words) {
      ASSERT_EQ(searcher.longest(word).has_value(), automaton.accepts(word))
          << automaton.doa() << word;
    }
  }
}

TEST(Doa, TakesTheFilesThatStudentsWrite) {
  EXPECT_TRUE(
      means("DOA: v1\r\n\r\nAcceptance: q_1&{0,1}\r\nStart:q_0 &q_1\r\n--BEGIN--\r\n"
            "State: q_0 \r\n\t->я&0 {0,1}\r\n--END--",
            "(я&0)?"));
  EXPECT_TRUE(means("DOA: v1\rStart: 0\rAcceptance:\r--BEGIN--\r--END--\r\r", "a^"));
  EXPECT_TRUE(means(with_body("State: 0\n-> ab 1"), "[aA][bB]", {.ignore_case = true}));
  EXPECT_TRUE(means(with_body("State: 0\n-> aca 1\n-> b 1"), "b", {.alphabet = "ab"}));
}

TEST(Doa, NamesTheLineAndTheCause) {
  for (const auto& [text, message] : std::initializer_list<std::pair<std::string, const char*>>{
           {"", "line 1: an automaton starts"},
           {"DOA: v2\n", "line 1: the only known version"},
           {"DOA: v1\r\n\r\nStart: 0\r\n", "line 3: the file ends without '--BEGIN--'"},
           {"DOA: v1\nStart:\n", "line 2: 'Start:' needs"},
           {"DOA: v1\nStart: 0 1\n", "line 2: states are separated"},
           {"DOA: v1\nStart: 0 &\n", "line 2: '&' needs"},
           {"DOA: v1\nStart: 0\nStart: 1\n", "line 3: a second 'Start:'"},
           {"DOA: v1\nStart: 0\nState: 0\n", "line 3: expected"},
           {"DOA: v1\nStart: 0\n--BEGIN--\n", "line 3: 'Acceptance:' must"},
           {"DOA: v1\nAcceptance: 0\n--BEGIN--\n", "line 3: 'Start:' must"},
           {"DOA: v1\nStart: 0\nAcceptance: 0\n--BEGIN--\n",
            "line 4: the file ends without '--END--'"},
           {with_body("-> a 1"), "line 5: an edge needs a 'State:'"},
           {with_body("State 0"), "line 5: expected"},
           {with_body("State:"), "line 5: 'State:' needs"},
           {with_body("State: 0 & 1"), "line 5: 'State:' takes one"},
           {with_body("State: 0\nState: 0"), "line 6: this state is listed on line 5"},
           {with_body("State: 0\n-> a"), "line 6: an edge needs a word"},
           {with_body("State: 0\n-> a b 1"), "line 6: an edge has one word"},
           {with_body("") + "State: 0", "line 7: there is text after"}}) {
    try {
      const Pattern pattern(text, {.syntax = Syntax::doa});
      ADD_FAILURE() << text;
    } catch (const Error& error) {
      EXPECT_TRUE(std::string_view(error.what()).starts_with(message)) << error.what();
      EXPECT_LE(error.span().value_or(Span{0, 999}).end, text.size());
    }
  }
}

TEST(Doa, WarnsOfHabitsFromOtherFormats) {
  EXPECT_EQ(Pattern(with_body("State: 0\n-> eps 1\n-> ε 1")).warnings().size(), 1U);
  EXPECT_EQ(Pattern("DOA: v1\nStart: 0\nAcceptance: 0,1\n--BEGIN--\n--END--").warnings().size(),
            1U);
  EXPECT_EQ(Pattern(with_body("State: 0\n-> a,b 1")).warnings().size(), 1U);
  EXPECT_TRUE(Pattern(with_body("State: 0\n-> EPS 1\n-> 01 0,1")).warnings().empty());
}

TEST(Doa, WritesTheMinimalDfa) {
  EXPECT_EQ(
      convert(Pattern("([ac]b)*a?"), Syntax::doa),
      "DOA: v1\nStart: 0\nAcceptance: 0 & 1\n--BEGIN--\n"
      "State: 0\n    -> a 1\n    -> c 2\nState: 1\n    -> b 0\nState: 2\n    -> b 0\n--END--");
  EXPECT_EQ(convert(Pattern("a"), Syntax::doa, {.complete = true}),
            "DOA: v1\nStart: 0\nAcceptance: 1\n--BEGIN--\n"
            "State: 0\n    -> a 1\nState: 1\n    -> a 2\nState: 2\n    -> a 2\n--END--");
  EXPECT_EQ(convert(Pattern("a^", {.alphabet = "ab"}), Syntax::doa, {.complete = true}),
            "DOA: v1\nStart: 0\nAcceptance:\n--BEGIN--\nState: 0\n    -> a 0\n    -> b 0\n--END--");
  for (const char* regex : {"a b", ".", "\\x1B", "\\x{202E}", "\\pL{99}"}) {
    EXPECT_THROW((void)convert(Pattern(regex), Syntax::doa), Error) << regex;
  }
  EXPECT_THROW((void)convert(Pattern("a"), Syntax::regex, {.complete = true}), Error);
}

TEST(Doa, ReadsBackWhatItWrites) {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const std::string regex = random.regex({"a", "E", "P", "S", "&", "[0я]", "()"}, 1 + round % 6);
    const Pattern pattern(regex);
    const std::string partial = convert(pattern, Syntax::doa);
    const std::string complete = convert(pattern, Syntax::doa, {.complete = true});
    ASSERT_TRUE(means(partial, regex) && means(complete, regex)) << regex;
    ASSERT_EQ(convert(Pattern(complete), Syntax::doa), partial) << regex;
  }
}

}  // namespace
}  // namespace regmax::testing
