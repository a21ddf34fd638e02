// Lists and large unions, against their patterns searched one by one.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

#include "regmax/regmax.hpp"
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
