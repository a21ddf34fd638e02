#include <gtest/gtest.h>

#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

bool matches_whole(std::string_view source, std::string_view text,
                   const PatternOptions& options = {}) {
  return longest(Pattern(source, options), text, {.at = At::whole}).has_value();
}

Error error_of(std::string_view source, const PatternOptions& options = {}) {
  try {
    static_cast<void>(Searcher(Pattern(source, options)));
  } catch (const Error& error) {
    return error;
  }
  return {ErrorKind::argument, "no error"};
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) result += text;
  return result;
}

TEST(Parse, ErrorsHaveAPlaceAndAReason) {
  struct Case {
    Syntax syntax;
    std::string_view source;
    Span span;
    std::string_view reason;
  };
  const std::vector<Case> cases{
      {Syntax::regex, "a(b(c)", {1, 2}, "missing ')'"},
      {Syntax::regex, "яb)", {3, 4}, "unmatched ')'"},
      {Syntax::regex, "a[bc", {1, 2}, "missing ']'"},
      {Syntax::regex, "a|*", {2, 3}, "nothing to repeat"},
      {Syntax::regex, "a{3,2}", {1, 6}, "below its minimum"},
      {Syntax::regex, "[az-a]", {2, 5}, "backwards"},
      {Syntax::regex, "a\\", {1, 2}, "backslash"},
      {Syntax::regex, "\\p{Nope}", {0, 8}, "Nope"},
      {Syntax::regex, "a\xFF", {1, 2}, "UTF-8"},
      {Syntax::rpn, " ", {0, 1}, "empty"},
      {Syntax::rpn, "a+", {1, 2}, "two operands"},
      {Syntax::rpn, "ab", {2, 2}, "left over"},
      {Syntax::rpn, "a2.", {1, 2}, "unexpected '2'"},
      {Syntax::rpn, "a⋆", {1, 4}, "unexpected '⋆' (U+22C6)"},
      {Syntax::rpn, {"a\0", 2}, {1, 2}, "unexpected U+0000: this syntax"},
      {Syntax::textbook, "(a+)", {3, 4}, "needs an operand"},
      {Syntax::textbook, "a+", {2, 2}, "operand is expected"},
      {Syntax::textbook, "(ab", {0, 1}, "missing ')'"},
  };
  for (const auto& [syntax, source, span, reason] : cases) {
    const Error error = error_of(source, {.syntax = syntax});
    EXPECT_EQ(error.kind(), ErrorKind::syntax) << source;
    EXPECT_EQ(error.span(), span) << source;
    EXPECT_NE(std::string_view(error.what()).find(reason), std::string_view::npos) << error.what();
  }
}

TEST(Parse, RefusesByName) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases{
      {"(a)\\1", "backreference"}, {"(?P<n>a)(?P=n)", "backreference"},
      {"\\k<n>", "backreference"}, {"(a)\\g{1}", "backreference"},
      {"(a)(?1)", "recursion"},    {"(a)(?-1)", "recursion"},
      {"(?+1)(a)", "recursion"},   {"(?<n>a)(?&n)", "recursion"},
      {"(a)\\g<1>", "recursion"},  {"a(*SKIP)", "verb (*SKIP)"},
      {"(?>a)", "atomic"},         {"a*+", "possessive"},
      {"a{2}+", "possessive"},     {"\\C", "\\C"},
      {"(?z)a", "flag 'z'"},       {"(?R)", "recursion"},
      {"(?(1)a)", "conditional"}};
  for (const auto& [source, name] : cases) {
    for (const Syntax syntax : {Syntax::regex, Syntax::pcre}) {
      const Error error = error_of(source, {.syntax = syntax});
      EXPECT_EQ(error.kind(), ErrorKind::unsupported) << source;
      EXPECT_NE(std::string_view(error.what()).find(name), std::string_view::npos) << error.what();
    }
  }
}

TEST(Parse, FindsJavaScriptsBackreferencesToLaterGroups) {
  const PatternOptions options{.syntax = Syntax::javascript};
  EXPECT_EQ(error_of("a\\2(b)(c)", options).span(), (Span{1, 3}));
  EXPECT_EQ(error_of("\\k<n>(?<n>a)", options).kind(), ErrorKind::unsupported);
  EXPECT_TRUE(matches_whole("a\\2(b)", "a\2b", options));
}

TEST(Parse, AddsToRe2) {
  EXPECT_TRUE(matches_whole("\\u00e9[\\u0430-\\u044F]", "éя"));
  EXPECT_TRUE(matches_whole("\\uD83D\\uDE00+", "😀😀"));
  EXPECT_TRUE(matches_whole("(?<name>a){1500}", std::string(1500, 'a')));
  EXPECT_TRUE(matches_whole("(?x) a + # letters\n [ ] \\  (?-x: )", "aa   "));
  EXPECT_TRUE(matches_whole("a(?#why)+\\e\\u{1F600}", "aa\x1B😀"));
  EXPECT_TRUE(matches_whole("\\p{Letter}\\p{Script=Greek}\\p{sc:cyrl}\\P{Alphabetic}", "aλя1"));
  EXPECT_FALSE(matches_whole("a{1500}", std::string(1499, 'a')));
}

TEST(Parse, ReadsTheCoursesNotation) {
  EXPECT_TRUE(matches_whole("a b\u00A0+∗ ε ∅ + · Я.", "abbaя",
                            {.syntax = Syntax::rpn, .ignore_case = true}));
  EXPECT_TRUE(matches_whole("(a + b)∗·c(ε+a)", "abc", {.syntax = Syntax::textbook}));
  EXPECT_TRUE(matches_whole("ab*+c", "abb", {.syntax = Syntax::textbook}));
  EXPECT_FALSE(matches_whole("ab*+c", "abab", {.syntax = Syntax::textbook}));
}

TEST(Limits, DepthIsNone) {
  constexpr std::size_t kDepth = 200'000;
  EXPECT_TRUE(matches_whole(repeated("(", kDepth) + "a" + repeated(")*", kDepth), "aaa"));
  EXPECT_TRUE(matches_whole(repeated("(b|", kDepth) + "a$" + repeated(")", kDepth), "a"));
  EXPECT_TRUE(matches_whole(repeated("(", kDepth) + "a" + repeated(")", kDepth), "a",
                            {.syntax = Syntax::textbook}));
}

TEST(Limits, AreRefusedAtOnce) {
  EXPECT_EQ(error_of(std::string(kMaxPatternSize + 1, 'a')).kind(), ErrorKind::limit);
  EXPECT_EQ(error_of("a{18446744073709551616}").kind(), ErrorKind::limit);
  EXPECT_EQ(error_of("((a{1000}){1000}){1000}").kind(), ErrorKind::state_limit);
  EXPECT_EQ(error_of("(a{4294967296}){4294967296}").kind(), ErrorKind::state_limit);
  EXPECT_EQ(error_of("a{101}", {.max_states = 100}).kind(), ErrorKind::state_limit);
  EXPECT_EQ(error_of("a{99999999999}", {.max_states = UINT64_MAX}).kind(), ErrorKind::limit);
  EXPECT_TRUE(matches_whole("a{100}", std::string(100, 'a'), {.max_states = 100}));
  EXPECT_TRUE(matches_whole("(a{99999999999}){0}", ""));
}

}  // namespace
}  // namespace regmax::testing
