// What the options of a pattern, and the corners of the dialects, make of its source.

#include <gtest/gtest.h>

#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

std::string found(std::string_view source, std::string_view text, const PatternOptions& options) {
  SearchOptions search;
  if (options.dna) search.strand = Strand::forward;
  const std::optional<Match> match = longest(Pattern(source, options), text, search);
  return match ? std::string(text.substr(match->start, match->end - match->start)) : "none";
}

bool same_language(std::string_view source, const PatternOptions& options, std::string_view plain) {
  return compare(Pattern(source, options), Pattern(plain)).relation == Relation::equal;
}

TEST(Boolean, BindsBetweenAlternationAndConcatenation) {
  const PatternOptions options{.boolean = true, .alphabet = "abc"};
  EXPECT_TRUE(same_language("a.&.b|c", options, "ab|c"));
  EXPECT_TRUE(same_language("c|a.*&.*b&...", options, "c|a[abc]b"));
  EXPECT_TRUE(same_language("~(.|)*", options, "|[abc]{2,}"));
  EXPECT_TRUE(same_language("a~(?:.+)b", options, "ab"));
  EXPECT_TRUE(same_language("(?x) ~ ~ (a) b & . .", options, "ab"));
  EXPECT_EQ(found(R"(\&[~&]\~)", "&&~", {.boolean = true}), "&&~");
  EXPECT_EQ(found("a&b~(c)", "a&b~c", {}), "a&b~c");
  for (const char* source : {"~a", "a~", "(~)", "a&&b", "a&*", "~(?i)"}) {
    EXPECT_THROW(Pattern(source, options), Error) << source;
  }
}

TEST(Alphabet, RestrictsEverySet) {
  EXPECT_TRUE(same_language(R"(.[^a]\w|z)", {.alphabet = "aя"}, "[aя]яa"));
  EXPECT_TRUE(same_language("a", {.ignore_case = true, .alphabet = "Ab"}, "A"));
  EXPECT_THROW(Pattern("a", {.alphabet = ""}), Error);
  EXPECT_THROW(Pattern("a", {.alphabet = "a\xFF"}), Error);
}

TEST(Alphabet, LeavesAnchorsTheWholeText) {
  EXPECT_EQ(found(R"(\ba+)", "éaaa aa", {.unicode = true, .alphabet = "a"}), "aa");
  EXPECT_EQ(found("a$", "a\n", {.syntax = Syntax::python, .alphabet = "a"}), "a");
}

TEST(Alphabet, LetsALookaroundNameOtherCharacters) {
  const PatternOptions options{.alphabet = "ACGT"};
  EXPECT_EQ(found("(?<!N).+(?!N)", "NACGTN", options), "CG");
  EXPECT_EQ(found(R"(N|(?<=[\d-])A+(?=N)N?)", "AAAN-AN", options), "A");
  EXPECT_EQ(found("(?<!.)A+", "CAAA-A", options), "A");
}

TEST(Unanchored, TakesEveryTextWithAMatch) {
  EXPECT_TRUE(same_language("a|b$", {.unanchored = true}, "(?s).*a.*|.*b"));
  EXPECT_TRUE(same_language("^a(?=b)", {.alphabet = "ab", .unanchored = true}, "ab[ab]*"));
  EXPECT_TRUE(same_language("ab.", {.syntax = Syntax::rpn, .unanchored = true}, "(?s).*ab.*"));
}

TEST(Dna, ALetterMatchesIfAllItsBasesAreAllowed) {
  const PatternOptions dna{.dna = true};
  EXPECT_TRUE(same_language("r", dna, "[AGRagr]"));
  EXPECT_TRUE(same_language("U", dna, "[TUtu]"));
  EXPECT_TRUE(same_language("[CT]", dna, "[CTUYctuy]"));
  EXPECT_TRUE(same_language("[^A]", dna, "[CGTUSYKBcgtusykb]"));
  EXPECT_TRUE(same_language("N|.|\\w", dna, "[ACGTURYSWKMBDHVNacgturyswkmbdhvn]"));
  EXPECT_TRUE(same_language("N", {.dna = true, .alphabet = "ACGT"}, "[ACGTUacgtu]"));
  EXPECT_EQ(found("~(.*GG.*)", "GGAT-ACGGC", {.dna = true, .boolean = true}), "GAT");
  for (const char* source : {"GAE", "[AE]", "[A-Z]", "A C", "\\d", "\\x45", "\\QE\\E", "я"}) {
    EXPECT_THROW(Pattern(source, dna), Error) << source;
  }
}

TEST(UnicodeOption, HoldsInEveryDialect) {
  for (const Syntax syntax : {Syntax::regex, Syntax::python, Syntax::javascript, Syntax::pcre}) {
    const PatternOptions options{.syntax = syntax, .unicode = true};
    EXPECT_EQ(found(R"(\w+)", "a cafe\u0301s", options), "cafe\u0301s");
    EXPECT_EQ(found(R"(\bя\w*)", "моя ясли", options), "ясли");
    EXPECT_EQ(found(R"(\Bя)", "я", options), "none");
    EXPECT_EQ(found(R"(\d\s)", "٣\u2003", options), "٣\u2003");
  }
}

TEST(JavaScript, JoinsSurrogates) {
  const PatternOptions options{.syntax = Syntax::javascript};
  EXPECT_TRUE(
      same_language(R"([\uD800-\uDBFF][\uDC00-\uDFFF])", options, R"([\x{10000}-\x{10FFFF}])"));
  EXPECT_TRUE(same_language(R"(\uD83D[\uDE00\uDE02]+)", options, "[😀😂]+"));
  EXPECT_TRUE(same_language(R"([\uD83C\uD83D]\uDF00)", options, R"([\x{1F300}\x{1F700}])"));
  EXPECT_TRUE(
      same_language(R"(a\uD83D(?:\uDE00b|(?:\uDE01|[\uDE02])|c)d)", options, "a(😀b|😁|😂)d"));
  EXPECT_TRUE(same_language(R"(a|\uD83D|\uDE00|\uD83Db|b\uD83D?)", options, "a|b"));
  EXPECT_TRUE(same_language(R"([\0-\uFFFF][\0-\uFFFF])", options, R"([\0-\uFFFF]{2})"));
  EXPECT_TRUE(same_language(R"(a|\uD83D\uDE00)", {.syntax = Syntax::python}, "a"));
}

TEST(Python, KnowsCommonCharactersByName) {
  const PatternOptions options{.syntax = Syntax::python};
  EXPECT_EQ(found(R"(\N{EM DASH}[\N{euro sign}])", "—€", options), "—€");
  EXPECT_THROW(Pattern(R"(\N{SNOWMAN})", options), Error);
}

TEST(Automata, AreToldFromRegexesThatStartAlike) {
  EXPECT_EQ(found(R"(DOA: \d+)", "DOA: 12", {}), "DOA: 12");
  EXPECT_EQ(found("DOA: \\d+\nx", "DOA: 1\nx", {}), "DOA: 1\nx");
  const std::string automaton =
      "DOA: v1\nStart: 0\nAcceptance: 0\n--BEGIN--\nState: 0\n-> ab 0\n--END--";
  for (const Syntax syntax : {Syntax::regex, Syntax::rpn, Syntax::python, Syntax::doa}) {
    EXPECT_EQ(found(automaton, "aababb", {.syntax = syntax}), "abab");
    EXPECT_EQ(found("\n    " + automaton, "aababb", {.syntax = syntax}), "abab");
  }
}

}  // namespace
}  // namespace regmax::testing
