// The reverse Polish and textbook syntaxes: what they read, warn of and print.

#include <gtest/gtest.h>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"

namespace regmax::testing {
namespace {

Pattern textbook(std::string_view source, std::optional<std::string> alphabet = std::nullopt) {
  return Pattern(source, {.syntax = Syntax::textbook, .alphabet = std::move(alphabet)});
}

std::string printed(const Pattern& pattern, Syntax syntax) {
  const detail::Expression& expression = detail::expression_of(pattern);
  return detail::print(expression, expression.root(), syntax);
}

TEST(Textbook, ReadsEveryOperatorWithItsPrecedence) {
  for (const auto& [source, regex] : std::initializer_list<std::pair<const char*, const char*>>{
           {"a|b∪c+d", "a|b|c|d"},
           {"ab^*c^+d^3", "ab*c+d{3}"},
           {"a ^ {12} b^{*} c^{+} d^∗", "a{12}b*c+d*"},
           {"a^++b", "a+|b"},
           {"a^0", "a{0}"},
           {"a^2^3", "(a{2}){3}"},
           {"a^2 1", "a{2}()"},
           {"ab∩c+d&e", "ab&c|d&e"},
           {"(a+b)&c", "(a|b)&c"},
           {"¬ab", "~(a)b"},
           {"a~(b+c)*", "a~(b|c)*"},
           {"a⁺b²c¹⁰d⋆e＊f^⋆", "a+b{2}c{10}d*e*f*"},
           {"a² ³\u200B\uFEFF", "(a{2}){3}"},
           {"a+b-c", "(a|b)&~(c)"},
           {"a-b+c", "a&~(b)|c"},
           {"a\\b−c", "a&~(b)&~(c)"},
           {"a-bc&d", "a&~(bc&d)"},
           {"a(b-(c∖d))", "a(b&~(c&~(d)))"},
           {"~~a", "~(~(a))"}}) {
    EXPECT_EQ(printed(textbook(source), Syntax::regex), regex) << source;
  }
  EXPECT_EQ(printed(textbook("a+b&c"), Syntax::rpn), "abc&+");
  EXPECT_EQ(printed(Pattern("ab∩¬c&~*", {.syntax = Syntax::rpn}), Syntax::regex), "~(~(a&b)&c)*");
}

TEST(Textbook, TheAlphabetDecidesWhatIsALetter) {
  EXPECT_EQ(printed(textbook("Σ*a", "ab"), Syntax::regex), "[ab]*a");
  EXPECT_EQ(printed(textbook("Σa", "aΣ"), Syntax::regex), "Σa");
  EXPECT_EQ(printed(textbook("a-²⋆⁺", "a-²⋆⁺"), Syntax::textbook), "a-²⋆⁺");
  EXPECT_TRUE(textbook("Σa", "aΣ").warnings().empty());
  EXPECT_EQ(printed(textbook("Σa"), Syntax::regex), "Σa");
  EXPECT_EQ(textbook("Σa").warnings().size(), 1U);
}

TEST(Textbook, PointsAtWhatIsWrong) {
  for (const auto& [source, start] :
       std::initializer_list<std::pair<const char*, std::size_t>>{{"a^", 1},
                                                                  {"a^b", 1},
                                                                  {"a^{2", 1},
                                                                  {"a^-1", 1},
                                                                  {"^2", 0},
                                                                  {"a|", 2},
                                                                  {"a&&b", 2},
                                                                  {"a~", 2},
                                                                  {"a~*", 2},
                                                                  {"(~)", 2},
                                                                  {"a2", 1},
                                                                  {"-a", 0},
                                                                  {"a-", 2},
                                                                  {"a+-b", 2},
                                                                  {"(a-)", 3},
                                                                  {"²a", 0},
                                                                  {"a⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹", 1},
                                                                  {"a^99999999999999999999", 1}}) {
    try {
      textbook(source);
      ADD_FAILURE() << source;
    } catch (const Error& error) {
      EXPECT_EQ(error.span().value_or(Span{99, 99}).start, start) << source;
    }
  }
  for (const char* source : {"a&", "~", "ab|"}) {
    EXPECT_THROW(Pattern(source, {.syntax = Syntax::rpn}), Error) << source;
  }
}

TEST(Textbook, AnAlphabetSaysWhatIsALetter) {
  EXPECT_EQ(printed(textbook("(0+1)*00+ε+∅", "01"), Syntax::regex), "(0|1)*00|()|[^\\s\\S]");
  EXPECT_EQ(printed(textbook("a0+1", "a0"), Syntax::regex), "a0|()");
  EXPECT_EQ(printed(textbook("#2+λ", "#2"), Syntax::regex), "#2|()");
  EXPECT_EQ(printed(textbook("aλ", "aλ"), Syntax::regex), "aλ");
  EXPECT_EQ(printed(textbook("aλ"), Syntax::regex), "aλ");
  EXPECT_EQ(convert(Pattern("[01]1?", {.alphabet = "01"}), Syntax::textbook), "(0+1)(1+ε)");
  EXPECT_EQ(convert(Pattern("a?", {.alphabet = "ab"}), Syntax::textbook), "a+1");
}

TEST(Textbook, WarnsOnlyWhereTheOtherMeaningIsLikely) {
  for (const char* source :
       {"(0+1)*00", "1*", "11", "0*", "a0b", "(a+b+0+1)*", "(a+ε)1", "(a+λ)b"}) {
    const Pattern pattern = textbook(source);
    ASSERT_EQ(pattern.warnings().size(), 1U) << source;
    EXPECT_NE(pattern.warnings().front().remedy.find("--alphabet"), std::string::npos);
    EXPECT_TRUE(textbook(source, "ab01").warnings().empty()) << source;
  }
  for (const char* source : {"0", "1", "(a+1)(b+1)", "a+0", "a1", "~0", "∅*+ε", "αλφα", "a^10"}) {
    EXPECT_TRUE(textbook(source).warnings().empty()) << source;
  }
  EXPECT_EQ(textbook("0^21", "01").warnings().size(), 1U);
  EXPECT_TRUE(textbook("0^{21}0^2 1", "01").warnings().empty());
  EXPECT_EQ(Pattern("01+*", {.syntax = Syntax::rpn}).warnings().size(), 1U);
  EXPECT_TRUE(Pattern("11+*a.", {.syntax = Syntax::rpn}).warnings().empty());
}

TEST(Print, BooleanOperatorsParseBackToTheSameTree) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    // No operator has itself as its right operand, which would print as a chain.
    std::string rpn = "a";
    for (std::size_t i = random.below(7); i > 0; --i) {
      rpn += random.pick(Strings{"*", "~", "b.", "b+", "b&", "ab+.", "ab&.", "ab+&", "ab.~&"});
    }
    const std::string infix = printed(Pattern(rpn, {.syntax = Syntax::rpn}), Syntax::textbook);
    const std::string regex = printed(textbook(infix), Syntax::regex);
    ASSERT_EQ(printed(Pattern(regex, {.boolean = true}), Syntax::rpn), rpn) << infix;
  }
}

TEST(Print, KeepsLookaroundAndLettersThatAreOperators) {
  for (const char* regex : {"(?=a|b)(?!c)((?<=d))*(?<!e)", "[&]&~([~])"}) {
    EXPECT_EQ(printed(Pattern(regex, {.boolean = true}), Syntax::regex), regex);
  }
  const Pattern lookahead("(?=a)");
  EXPECT_EQ(detail::try_print(detail::expression_of(lookahead), 1, Syntax::rpn), std::nullopt);
}

}  // namespace
}  // namespace regmax::testing
