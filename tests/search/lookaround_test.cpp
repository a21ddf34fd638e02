// Lookaround, `&` and `~` in a search, against the interval table and the plain engine.

#include <gtest/gtest.h>

#include "regmax/regmax.hpp"
#include "search/every_engine.hpp"
#include "search/results/pending_matches.hpp"
#include "search/scanner.hpp"
#include "support/interval_table.hpp"
#include "support/printing.hpp"

namespace regmax::testing {
namespace {

Pattern boolean_pattern(std::string_view source) { return Pattern(source, {.boolean = true}); }

TEST(Lookaround, EveryEngineAgreesWithTheIntervalTable) {
  const Strings atoms{"a",    "a", "b",   "b",   "ab", " ",      ".",         ".",
                      "[^a]", "я", "\\n", "\\b", "^",  ".{0,3}", "[ab]{1,4}", "(?m:$)"};
  const Strings pieces{"a", "a", "a", "b", "b", "b", " ", "я", "\n", "\xFF"};
  Random random(21);
  std::size_t matches = 0;
  for (int round = 0; round < 2500; ++round) {
    const Pattern pattern = boolean_pattern(random.extended_regex(atoms, 2 + random.below(6)));
    const At at = random.one_in(4) ? static_cast<At>(random.below(4)) : At::any;
    EveryEngine engines(pattern, {.at = at});
    for (int i = 0; i < 5; ++i) {
      const std::string text = random.text(pieces, random.below(13));
      const IntervalTable table(pattern, text);
      const auto maximal = maximal_pieces(
          text, at, [&](std::size_t start, std::size_t end) { return table.matches(start, end); });
      matches +=
          std::ranges::count_if(maximal, [](const Match& match) { return match.length > 0; });
      ASSERT_EQ(engines.dissent(text, maximal), std::nullopt)
          << pattern.source() << " on " << ::testing::PrintToString(text) << ", at " << int(at)
          << ": " << ::testing::PrintToString(maximal);
    }
  }
  EXPECT_GT(matches, 5000);
}

TEST(Lookaround, TheFastPathsAgreeWithThePlainEngineOnLongTexts) {
  const Strings atoms{"a", "b", "ab", "ba", "c", ".", "[ab]", "[^c]", "я", "\\b", "$"};
  const Strings pieces{
      "a", "b", "ab", "c", " ", "я", "\n", std::string(40, 'a'), "abababababababab"};
  Random random(22);
  for (int round = 0; round < 1200; ++round) {
    const Pattern pattern = boolean_pattern(random.extended_regex(atoms, 2 + random.below(4)));
    const detail::Program program(
        pattern, {.mismatches = random.below(8) / 7},
        random.one_in(2) ? detail::Separator::none : detail::Separator::line_feed);
    const std::string text = random.text(pieces, random.below(80));
    ASSERT_EQ(difference_from_plain(program, random_tuning(random), text, random.below(4), random),
              "")
        << pattern.source() << " on " << ::testing::PrintToString(text);
  }
}

TEST(Lookaround, OutsideAWordItSeesOnlyTheWordOfTheLanguage) {
  EXPECT_EQ(longest(Pattern("(?=.*c)ab."), "xabd", {.of = Of::prefix}), (Match{1, 3, 2}));
  EXPECT_EQ(longest(Pattern("(?<=x)ab"), "xab", {.of = Of::factor}), std::nullopt);
}

TEST(Lookaround, AnUndecidedMatchWaitsAcrossChunks) {
  std::vector<Match> seen;
  Stream stream(Pattern("a+(?=[^;]*x)|b"), {}, [&](const Match& match) { seen.push_back(match); });
  stream.feed("aa b a ");
  EXPECT_EQ(seen, std::vector<Match>{});
  stream.feed("x aaa; ");
  EXPECT_EQ(seen, (std::vector<Match>{{0, 2, 2}, {3, 4, 1}, {5, 6, 1}}));
  EXPECT_EQ(stream.finish(), (Match{0, 2, 2}));
}

TEST(Lookaround, TheLongestKeepsOneUndecidedMatchForEachFate) {
  const detail::Program program(Pattern("(?=.*x)a+"), {}, detail::Separator::none);
  detail::Scanner scanner(program);
  detail::PendingMatches pending(program);
  detail::Collector found;
  pending.reset(detail::Collector::Wants::longest);
  Random random(23);
  for (std::uint64_t offset = 0; offset < 100'000; offset += 1000) {
    const std::string text = random.text({"a", "b"}, 1000);
    found.reset(detail::Collector::Wants::longest, 0);
    scanner.scan(text, found);
    pending.decide({text, offset, /*is_last=*/false}, found);
    ASSERT_EQ(pending.entries().size(), 1);
  }
}

TEST(Lookaround, TopIsTheLongestOfAllWhileMatchesWait) {
  const Strings parts{"a+(?=.*x)",       "b+(?!.*y)", "a[ab]*b(?=[^;]*y)", "ab",
                      "b.{0,5}a(?=.*x)", "a.*z",      "ba+(?=;|.*y)"};
  Random random(25);
  for (int round = 0; round < 400; ++round) {
    const Pattern pattern(random.pick(parts) + '|' + random.pick(parts) + '|' + random.pick(parts));
    const std::string text =
        random.text({"a", "a", "b", " ", ";"}, 150) + random.text({"x", "y", "z", "ab"}, 2);
    std::vector<Match> expected = Searcher(pattern).all(text);
    const std::size_t count = 1 + random.below(4);

    std::vector<Match> found;
    const detail::TextSearch::OnMatch keep = [&](const Match& match) { found.push_back(match); };
    detail::TextSearch search(pattern, {}, {}, 1 + random.below(20));
    search.start(&keep);
    search.narrow(count, 1);
    search.scan(text, /*is_last=*/true);
    for (std::vector<Match>* matches : {&expected, &found}) {
      std::ranges::stable_sort(*matches, std::greater(), &Match::length);
      matches->resize(std::min(count, matches->size()));
    }
    ASSERT_EQ(found, expected) << pattern.source() << " on " << text;
  }
}

TEST(Lookaround, TheFiltersSeeTheTextThatItRequires) {
  const std::string text = Random(24).text({"some_long_identifier ", "f(x) "}, 20'000) + "p->get(";
  detail::TextSearch search(Pattern("(?<=->)\\w+(?=\\()"), {});
  search.start();
  search.scan(text, /*is_last=*/true);
  EXPECT_EQ(search.best(), (Match{text.size() - 4, text.size() - 1, 3}));
  EXPECT_LT(search.work().dfa + search.work().loops, text.size() / 100);
}

TEST(Lookaround, WhatExplodesIsPointedAt) {
  for (const auto& [source, start] :
       {std::pair{"x|~([ab]*a[ab]{24})", 2U}, std::pair{"x(?<=a[ab]{24})", 1U}}) {
    try {
      const Searcher searcher(Pattern(source, {.max_memory = 4 << 20, .boolean = true}));
      ADD_FAILURE() << source;
    } catch (const Error& error) {
      EXPECT_EQ(error.kind(), ErrorKind::memory_limit);
      EXPECT_EQ(error.source(), source);
      EXPECT_EQ(error.span().value().start, start);
    }
  }
}

TEST(Lookaround, BoundedGapsStaySmall) {
  const std::string text = "a" + std::string(60, '-') + "b" + "-b";
  const auto longest_of = [&](const char* source) {
    return longest(Pattern(source, {.max_memory = 8 << 20, .boolean = true}), text);
  };
  EXPECT_EQ(longest_of("(?<=a.{0,60})b"), (Match{61, 62, 1}));
  EXPECT_EQ(longest_of("(?<!a.{0,60})b"), (Match{63, 64, 1}));
  EXPECT_EQ(longest_of("(a(?!.{0,60}b)|-)+"), (Match{1, 61, 60}));
  EXPECT_EQ(longest_of("(a(?=.{0,60}b)|-)+"), (Match{0, 61, 61}));
  EXPECT_EQ(longest_of("~(.*a.{0,60}b.*)"), (Match{1, 64, 63}));
}

TEST(Lookaround, ALookbehindThatIsTestedLateRemembersLittle) {
  const PatternOptions small{.max_memory = 1 << 20};
  const std::string text = "aab" + std::string(40, 'a');
  EXPECT_EQ(longest(Pattern(".{40}(?<=b.{40})", small), text), (Match{3, 43, 40}));
  EXPECT_EQ(longest(Pattern(".{38,40}(?<!a.{40})", small), text), (Match{0, 40, 40}));
  // The same look, once more within another, is tested at once.
  EXPECT_EQ(longest(Pattern("(?=(?<=b..)).{3}(?<=b..)"), "baabaa"), (Match{3, 6, 3}));
}

TEST(Lookaround, AGuideBeforeItsMotifIsFoundOnBothStrands) {
  const std::string guide = "ACTACTACTACTACTACTAT";
  const PatternOptions dna{.max_memory = 1 << 20, .dna = true};
  const std::vector<Match> sites =
      Searcher(Pattern("(?=N{21}GG)N{20}", dna)).all("CCA" + guide + guide + "AGG");
  ASSERT_EQ(sites.size(), 2);
  EXPECT_EQ(std::pair(sites[0].start, sites[0].strand),
            std::pair(std::uint64_t{3}, Strand::reverse));
  EXPECT_EQ(std::pair(sites[1].start, sites[1].strand),
            std::pair(std::uint64_t{23}, Strand::forward));
  try {
    const Searcher searcher(Pattern("G(?=N{30}GG)", dna));
    ADD_FAILURE();
  } catch (const Error& error) {
    EXPECT_TRUE(std::string_view(error.what()).starts_with("on the reverse strand"));
  }
}

TEST(Lookaround, DeepNestingNeedsNoStack) {
  std::string source;
  for (int i = 0; i < 20'000; ++i) source += i % 2 == 0 ? "(?!" : "~(";
  source += "a" + std::string(20'000, ')') + "b";
  EXPECT_NO_THROW(static_cast<void>(longest(boolean_pattern(source), "ab")));
}

}  // namespace
}  // namespace regmax::testing
