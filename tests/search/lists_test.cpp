// Lists and large unions, against their patterns searched one by one.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

#include "regmax/regmax.hpp"
#include "search/lists/motif_set.hpp"
#include "search/lists/rules.hpp"
#include "search/text_search.hpp"
#include "support/list_reference.hpp"
#include "support/printing.hpp"

namespace regmax::testing {
namespace {

// Compares `all` and `longest` under a tuning that forces the paths at random, and adds up the
// work.
void check_list(const ListCase& question, Random& random, detail::Work& work) {
  const detail::Tuning tuning{.lists = random_list_tuning(random)};
  const std::size_t slice_size = random.one_in(2) ? 1 + random.below(30) : 1 << 18;
  detail::TextSearch search(question.pattern, question.options, tuning, slice_size);
  const ListReference reference(question);
  for (int round = 0; round < 3; ++round) {
    const std::string text = random.text(question.pieces, random.below(60));
    SCOPED_TRACE(fmt::format("{} on {}", fmt::join(question.sources, " , "), text));
    std::vector<Match> found;
    const detail::TextSearch::OnMatch keep = [&](const Match& match) { found.push_back(match); };
    search.start(&keep);
    search.scan(text, /*is_last=*/true);
    ASSERT_EQ(found, reference.all(text));
    search.start();
    search.scan(text, /*is_last=*/true);
    const std::vector<Match> best = reference.best(text);
    if (!question.options.separately) {
      ASSERT_EQ(search.best(), best.empty() ? std::nullopt : std::optional(best.front()));
    }
  }
  work.keywords += search.work().keywords;
  work.dfa += search.work().dfa;
}

TEST(Lists, GiveWhatTheirPatternsGiveOneByOne) {
  Random random(51);
  detail::Work work;
  for (int round = 0; round < 1200 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    check_list(random_list_case(random), random, work);
  }
  EXPECT_GT(work.keywords, 50'000);
  EXPECT_GT(work.dfa, 50'000);
}

Strings random_words(std::size_t count, Random& random) {
  Strings words;
  while (words.size() < count)
    words.push_back(random.text({"a", "b", "c", "é"}, 3 + random.below(9)));
  return words;
}

// The text is long enough for all the lanes of the keywords' automaton.
TEST(Lists, ADictionaryIsFoundInLongTextsWithAnyShareOfItInTheTable) {
  Random random(52);
  for (const std::size_t table_size : {0, 4000, 1 << 24}) {
    for (const Strings& pieces : {Strings{"a", "b", "c"}, Strings{"a", "b", "c", "é", " "}}) {
      const ListCase question =
          list_case(random_words(60, random), {}, {.separately = random.one_in(2)});
      const std::string text = random.text(pieces, 17'000 + random.below(3000));
      std::vector<Match> found;
      const detail::TextSearch::OnMatch keep = [&](const Match& match) { found.push_back(match); };
      detail::TextSearch search(question.pattern, question.options,
                                {.lists = {.table_size = table_size}});
      search.start(&keep);
      search.scan(text, /*is_last=*/true);
      EXPECT_TRUE(found == ListReference(question).all(text)) << table_size;
      EXPECT_EQ(search.work().keywords, text.size());
    }
  }
}

TEST(Lists, AUnionWithBarsTakesTheSamePathsByDefault) {
  Random random(53);
  const std::string words = fmt::format("{}", fmt::join(random_words(100, random), "|"));
  const std::string rules = fmt::format("{}", fmt::join(random_words(100, random), "\\d+|"));
  for (const std::string& source : {words, "\\b(" + words + ")\\b", rules + "\\d+"}) {
    detail::TextSearch search(Pattern(source), {});
    search.start();
    search.scan(std::string(1000, 'x'), /*is_last=*/true);
    EXPECT_EQ(search.work().keywords, 1000);
    EXPECT_EQ(search.work().dfa, 0);
  }
}

TEST(Lists, PrimersWithMismatchesAreFoundOnBothStrandsOfRna) {
  Random random(55);
  Strings primers;
  while (primers.size() < 20) primers.push_back(random.text({"A", "C", "G", "T"}, 9));
  const ListCase question =
      list_case(primers, {.dna = true}, {.mismatches = 2, .separately = true});
  const std::string text = random.text({"A", "C", "G", "U", "u"}, 3000);
  const std::vector<Match> expected = ListReference(question).all(text);
  EXPECT_GT(expected.size(), 50);
  EXPECT_TRUE(Searcher(question.pattern, question.options).all(text) == expected);
}

TEST(Lists, TheScreenIsGivenUpOnlyWhereItsWordsAreCommon) {
  Random random(56);
  const Pattern pattern(fmt::format("{}\\d+", fmt::join(random_words(100, random), "\\d+|")));
  for (const bool are_common : {false, true}) {
    const std::string record =
        random.text(are_common ? Strings{"a", "b", "c", "é"} : Strings{"x", "y"}, 20'000);
    detail::TextSearch search(pattern, {});
    for (int round = 0; round < 3; ++round) {
      search.start();
      search.scan(record, /*is_last=*/true);
    }
    EXPECT_EQ(search.work().keywords, (are_common ? 1 : 3) * record.size());
  }
}

TEST(Lists, TheSearchForTheLongestMotifEndsOnceNoneCanBeLonger) {
  Strings words;
  for (int number = 100; number < 200; ++number) words.push_back(std::to_string(number));
  detail::TextSearch search(list_case(words, {}, {}).pattern, {}, {}, /*slice_size=*/1000);
  search.start();
  search.scan(std::string(100'000, '1'), /*is_last=*/true);
  EXPECT_EQ(search.best(), (Match{.start = 0, .end = 3, .length = 3, .pattern = 11}));
  EXPECT_LT(search.work().keywords, 5000);
}

TEST(Lists, MotifsThatStartAlikeGetSeedsOfTheirOwn) {
  Strings sites;
  for (int number = 0; number < 100; ++number) {
    sites.push_back(fmt::format("https://www.site{}.com", 100 + number));
  }
  const Pattern list = list_case(sites, {}, {}).pattern;
  detail::MotifSet motifs(list, {}, detail::Separator::none);
  for (const detail::Rule& rule : detail::rules_of(list)) {
    ASSERT_TRUE(motifs.add(rule.root, rule.pattern));
  }
  motifs.compile(1 << 20);
  const std::string_view text = "https://www.site150.com";
  std::size_t hits = 0;
  motifs.keywords().find(
      std::span(reinterpret_cast<const std::uint8_t*>(text.data()), text.size()),
      [](std::uint32_t) {},
      [&](std::size_t, std::uint32_t hit) {
        for (; hit != 0; hit = motifs.keywords().hit(hit).next) ++hits;
      });
  EXPECT_EQ(hits, 2);  // its own seed, and "https://www" for the first motif
}

TEST(Lists, AStreamStillGivesAUnionsMatchAsSoonAsItIsCertain) {
  Random random(54);
  const Pattern pattern(fmt::format("stop|{}", fmt::join(random_words(100, random), "|")));
  std::vector<Match> seen;
  Stream stream(pattern, {}, [&](const Match& match) { seen.push_back(match); });
  stream.feed("stop ");
  EXPECT_EQ(seen, (std::vector<Match>{{0, 4, 4}}));
}

TEST(Lists, APatternThatIsTooLargeIsNamed) {
  const Pattern list = Pattern::any_of({{"a"}, {"x(?<=a[ab]{24})"}}, {.max_memory = 1 << 20});
  try {
    const Searcher searcher(list);
    FAIL() << "the lookbehind was compiled";
  } catch (const Error& error) {
    EXPECT_EQ(error.pattern(), 1);
    EXPECT_EQ(error.source(), "x(?<=a[ab]{24})");
  }
}

}  // namespace
}  // namespace regmax::testing
