#include <fmt/format.h>
#include <gtest/gtest.h>

#include "hints/no_match.hpp"
#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

void expect_one_warning(const std::vector<Warning>& warnings, Warning::Kind kind,
                        std::string_view remedy) {
  ASSERT_EQ(warnings.size(), 1U);
  EXPECT_EQ(warnings[0].kind, kind);
  EXPECT_NE(warnings[0].remedy.find(remedy), std::string::npos) << warnings[0].remedy;
}

TEST(Warnings, PointAtWhatMeansSomethingElse) {
  struct Case {
    std::string_view source;
    std::string_view place;
    std::string_view remedy;
    Syntax syntax = Syntax::regex;
  };
  const std::vector<Case> cases{
      {"ab{,3}c{,2}", "{,3}", "--syntax python"},
      {"a{,3}", "{,3}", "--syntax python", Syntax::pcre},
      {"(a){1, 2}", "{1, 2}", "no spaces"},
      {"a{03}", "{03}", "leading zero"},
      {"[a-z&&[^b]]+", "&&", "--boolean"},
      {"[\\w&&\\D]", "&&", "--boolean"},
      {"[a-z[0-9]]", "[0-9]]", "one class"},
      {"[[a-z][0-9]]", "[a-z][0-9]]", "one class"},
      {"[a-z-[aeiou]]", "[aeiou]]", "--boolean"},
      {"[a-z--[aeiou]]", "[aeiou]]", "--boolean"},
      {"a{ 2}", "{ 2}", "no spaces"},
      {"[^:space:]", "[^:space:]", "[^[:space:]]"},
      {"[:digit:]", "[:digit:]", "--syntax regex", Syntax::javascript},
      {"[:digit:]+", "[:digit:]", "[[:digit:]]"},
      {"[[:digit:]]", "[:digit:]", "--syntax pcre", Syntax::python},
      {"\\<cat\\>", "\\<", "\\b"},
      {"\\b{start}a", "\\b{start}", "(?=\\w)"},
      {"[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]", "\\uD800-\\uDBFF", "--syntax javascript"},
      {"\\uD83D[\\uDE00]", "\\uD83D", "--syntax javascript"},
      {"[^]*[a]", "[^]*[a]", "--syntax javascript"},
      {"a\\z", "\\z", "--syntax", Syntax::javascript},
      {"\\p{Greek}", "\\p", "Script=", Syntax::javascript}};
  for (const auto& [source, place, remedy, syntax] : cases) {
    SCOPED_TRACE(source);
    const Pattern pattern(source, {.syntax = syntax});
    ASSERT_NO_FATAL_FAILURE(
        expect_one_warning(pattern.warnings(), Warning::Kind::other_meaning, remedy));
    const Span span = pattern.warnings()[0].span.value();
    EXPECT_EQ(source.substr(span.start, span.end - span.start), place);
  }
  expect_one_warning(Pattern(".", {.alphabet = "_a-z"}).warnings(), Warning::Kind::other_meaning,
                     "--alphabet");
  expect_one_warning(Pattern("[^N]", {.dna = true}).warnings(), Warning::Kind::other_meaning,
                     "--alphabet");
  EXPECT_TRUE(Pattern("a{,3}", {.syntax = Syntax::python}).warnings().empty());
  EXPECT_TRUE(Pattern(".", {.alphabet = "+-09"}).warnings().empty());
}

TEST(Warnings, SpareOrdinaryPatterns) {
  for (const char* source : {R"(\(\d+\))",
                             "/usr/[a-z]+/",
                             "/api/",
                             "/api/v[12]/ids",
                             "/usr/bin/vi",
                             R"(\{[a-z]+\})",
                             R"(C\+\+)",
                             R"(a\|\|b)",
                             R"((a\|b|c))",
                             R"(^\|.*\|$)",
                             "a{2,3}",
                             R"((?i)\|a)",
                             R"(\w+\s*\|\s*\d)",
                             "{a}",
                             "a{}",
                             "a{1,2,3}",
                             R"(a\{,3})",
                             "a&&b",
                             "[&&]",
                             "[|&]+",
                             "[[:digit:]]",
                             "[][]",
                             R"([[\]])",
                             "[[]a]",
                             R"(\[[^[a]*])",
                             R"([^\<\>])",
                             "<b>",
                             R"(\b{2})",
                             "[:a-z:]",
                             R"([\x20-\uD7FF\uE000-\uFFFF])",
                             R"(\uD83D\uDE00)",
                             "[^]]*",
                             R"(\w+@\w+)",
                             "N+",
                             "GATTACA",
                             "HARD"}) {
    const Pattern pattern(source);
    EXPECT_TRUE(pattern.warnings().empty()) << source;
    EXPECT_TRUE(no_match_warnings(pattern, "The café was closed, so we went home.").empty())
        << source;
  }
}

TEST(NoMatch, SuspectsGrepAndSlashes) {
  for (const char* source :
       {R"(cat\|dog)", R"(\(a\)\|b)", R"(\(ab\)\{2\})", R"(a\{2,\})", R"([0-9]\+)", R"(\(ab\)*)",
        R"(\(a\|\sb\))", R"(/\d+/g)", "/cat/i", "/^a+$/"}) {
    SCOPED_TRACE(source);
    const Pattern pattern(source);
    EXPECT_TRUE(pattern.warnings().empty());
    expect_one_warning(no_match_warnings(pattern, "x"), Warning::Kind::other_meaning,
                       source[0] == '/' ? "drop" : "grep -E");
  }
}

TEST(NoMatch, SuspectsAsciiWordsInAnotherScript) {
  const auto kind = Warning::Kind::ascii_only;
  expect_one_warning(no_match_warnings(Pattern("\\w+"), "привет"), kind, "-u");
  expect_one_warning(no_match_warnings(Pattern("[\\w.]+", {.syntax = Syntax::pcre}), "λόγος"), kind,
                     "-u");
  expect_one_warning(
      no_match_warnings(Pattern("\\bcafé\\b"), "The café was closed, so we went home."), kind,
      "-u");
  EXPECT_TRUE(no_match_warnings(Pattern("\\w{9}", {.unicode = true}), "привет").empty());
  EXPECT_TRUE(no_match_warnings(Pattern("\\w{9}", {.syntax = Syntax::python}), "привет").empty());
  EXPECT_TRUE(no_match_warnings(Pattern("\\d"), "привет").empty());
  EXPECT_TRUE(no_match_warnings(Pattern("\\w"), "— \xFF €").empty());
}

TEST(NoMatch, SuspectsTheNormalFormInEitherDirection) {
  const std::vector<std::pair<std::string, std::string>> spellings{{"caf\u00E9", "cafe\u0301"},
                                                                   {"\u1EC7", "e\u0323\u0302"},
                                                                   {"\uD55C", "\u1112\u1161\u11AB"},
                                                                   {"\u0439", "\u0438\u0306"}};
  for (const auto& [nfc, nfd] : spellings) {
    for (const bool ignore_case : {false, true}) {
      SCOPED_TRACE(nfc);
      const PatternOptions options{.ignore_case = ignore_case};
      expect_one_warning(no_match_warnings(Pattern(nfc, options), nfd), Warning::Kind::normal_form,
                         "NFC");
      expect_one_warning(no_match_warnings(Pattern(nfd, options), nfc), Warning::Kind::normal_form,
                         "NFC");
      EXPECT_TRUE(no_match_warnings(Pattern(nfc + "!", options), nfc).empty());
      EXPECT_TRUE(
          no_match_warnings(Pattern(fmt::format("({}|{})!", nfc, nfd), options), nfd).empty());
    }
  }
  EXPECT_EQ(detail::other_spellings(Pattern("[a-z\u00E9]+")), std::vector<std::string>{"e\u0301"});
  for (const char* source : {"(?i)kiss;", "[^\u00E9]", "\\pL", "\\p{Greek}", "(?i)\\w"}) {
    EXPECT_TRUE(detail::other_spellings(Pattern(source)).empty()) << source;
  }
}

TEST(NoMatch, SuspectsIupacCodesOnNucleotides) {
  for (const char* source : {"GTGYCAGCM", "GGAN{3}CC", "(?i)gay", "RR[AG]Y", "GAUC"}) {
    SCOPED_TRACE(source);
    expect_one_warning(no_match_warnings(Pattern(source), ">the header\nTTGTGCCAGCAGG\n"),
                       Warning::Kind::iupac_codes, "--dna");
    EXPECT_TRUE(no_match_warnings(Pattern(source), "MKVLAAGIVGLLLAQ").empty());
    EXPECT_TRUE(no_match_warnings(Pattern(source, {.dna = true}), "TTTTTTTT").empty());
  }
  EXPECT_TRUE(no_match_warnings(Pattern("a*b"), "aacaaca").empty());
  for (const char* source : {"N+", "GATTACA", "[ACGTN]{99}", "ERROR"}) {
    EXPECT_TRUE(no_match_warnings(Pattern(source), "TTGTGCCAGCAGG").empty()) << source;
  }
}

}  // namespace
}  // namespace regmax::testing
