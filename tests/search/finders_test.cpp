// The finders that stand in for one program, against that program on the Pike VM.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <set>

#include "regmax/regmax.hpp"
#include "search/conjunction_finder.hpp"
#include "search/results/pending_matches.hpp"
#include "search/scanner.hpp"
#include "search/text_search.hpp"
#include "support/scanning.hpp"

namespace regmax::testing {
namespace {

class SpecialFinders : public ::testing::Test {
 protected:
  // Returns what the search did.
  detail::Work expect_plain_matches(const Pattern& pattern, SearchOptions options,
                                    std::string_view text, Strand strand = Strand::forward) {
    options.strand = strand;
    options.min_length = random_.one_in(2) ? 0 : random_.below(25);
    const detail::Program program(pattern, options, detail::Separator::none, strand);
    detail::Scanner plain(program, kPlain);
    detail::Collector expected;
    expected.reset(detail::Collector::Wants::all, *options.min_length);
    plain.scan(text, expected);
    plain.finish(expected);
    detail::PendingMatches(program).decide({text, 0, /*is_last=*/true}, expected);
    for (Match& match : expected.matches()) match.strand = strand;

    detail::TextSearch search(pattern, options, random_tuning(random_),
                              1 + random_.below(2 * text.size() + 1));
    std::vector<Match> found;
    const detail::TextSearch::OnMatch keep = [&](const Match& match) { found.push_back(match); };
    search.start(&keep);
    search.scan(text, /*is_last=*/true);
    EXPECT_EQ(found, expected.matches()) << pattern.source() << " in " << text;
    std::optional<Match> longest;
    if (!found.empty()) longest = *std::ranges::max_element(found, {}, &Match::length);
    EXPECT_EQ(Searcher(pattern, options).longest(text), longest)
        << pattern.source() << " in " << text;
    matched_ += found.empty() ? 0 : 1;
    return search.work();
  }

  Random random_{5};
  int matched_ = 0;
};

TEST_F(SpecialFinders, FactorsOfLongWords) {
  std::uint64_t read = 0;
  std::uint64_t skipped = 0;
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const Strings letters = round % 3 == 0 ? Strings{"A", "AA", "AC"} : Strings{"A", "C", "G", "T"};
    std::string source = random_.text(letters, 64);
    for (std::size_t more = random_.below(4); more > 0; --more) {
      source += random_.pick(Strings{"|", "|", ""}) + random_.text(letters, 1 + random_.below(20));
    }
    std::string text;
    while (text.size() < 400) {
      const std::string piece = source.substr(random_.below(source.size()), random_.below(50));
      text += random_.one_in(2) ? piece : reverse_complement(piece);
      text += random_.text({"A", "c", "G", "u", "N", "я", "\n"}, random_.below(20));
    }
    const bool is_dna = random_.one_in(2);
    const detail::Work work =
        expect_plain_matches(Pattern(source, {.dna = is_dna}), {.of = Of::factor}, text,
                             is_dna && random_.one_in(2) ? Strand::reverse : Strand::forward);
    read += work.suffix_automaton;
    skipped += work.gram_filter;
  }
  EXPECT_GT(read, 0U);
  EXPECT_GT(skipped, 0U);
}

TEST_F(SpecialFinders, LookaheadsAsConditions) {
  const Strings conditions{"(?=.*a)",       "(?=.*b)",   "(?=.*ab)",     "(?!.*cc)",
                           "(?=.{3})",      "(?!b)",     "(?=c*)",       "(?=.*я$)",
                           "(?=.*a(?=.b))", "(?!.*a c)", "(?=[^c]*\\bb)"};
  const Strings rests{".*", ".+b", "[ab]*", "", ".*a(?=.*b)", "\\b.*$", "(?s:.){2,9}", "a|.*b"};
  constexpr int kRounds = 400;
  for (int round = 0; round < kRounds && !HasFailure(); ++round) {
    const At at = random_.pick(std::vector{At::any, At::any, At::start, At::end, At::whole});
    const std::string source = fmt::format("{}{}({})", at == At::start ? "" : "^",
                                           random_.text(conditions, 5), random_.pick(rests));
    const std::string text = random_.text({"a", "a", "b", "ab", " ", "c"}, random_.below(20)) +
                             random_.pick(Strings{"", "я", "я", "\xFFя", "\nab"});
    expect_plain_matches(Pattern(source), {.at = at, .mismatches = random_.one_in(5) ? 1U : 0U},
                         text);
  }
  EXPECT_GT(matched_, kRounds / 10);
}

TEST_F(SpecialFinders, FortyLookaheadsNeedNoProduct) {
  std::string source = "^";
  std::string text;
  for (int word = 0; word < 40; ++word) {
    source += fmt::format("(?=.*<{}>)", word);
    text += fmt::format("<{}>", 39 - word);
  }
  Searcher searcher{Pattern(source + ".*")};
  EXPECT_EQ(searcher.longest(text), (Match{0, text.size(), text.size()}));
  EXPECT_EQ(searcher.longest(text.substr(1)), std::nullopt);
}

TEST_F(SpecialFinders, AFewLettersAreNotSearchedOneByOne) {
  const auto is_split = [](const std::string& source) {
    return detail::conjunction_method(Pattern(source), {}, detail::Separator::line_feed, 0)
        .has_value();
  };
  const std::string seven = R"(^(?=.*\d)(?=.*[A-Z])(?!.* )(?=.*a)(?=.*b)(?=.*c)(?=.*d))";
  EXPECT_FALSE(is_split(seven + ".*"));
  EXPECT_TRUE(is_split(seven + "(?=.*e).*"));
}

TEST_F(SpecialFinders, ConditionsReadOnlyRecordsOfTheWantedLength) {
  const std::optional<detail::Method> method = detail::conjunction_method(
      Pattern("^(?=.*a)(?=.*e)(?=.*i)(?=.*o)(?=.*ou).*"), {}, detail::Separator::line_feed, 0);
  ASSERT_TRUE(method);
  constexpr std::size_t kShortRecords = 1000;
  std::string text;
  for (std::size_t i = 0; i < kShortRecords; ++i) text += "aeiou\n";
  const std::uint64_t start = text.size();
  text += "aeiou.\naeio..\n\naeiouя\naeiou.\n";

  const std::unique_ptr<detail::Finder> finder = method.value().make_finder({});
  detail::Bookmark bookmark;
  detail::Findings findings;
  finder->scan({.text = text, .separators = kShortRecords + 5}, {.keep = detail::Goal::Keep::all},
               /*wanted=*/6, bookmark, findings);
  EXPECT_EQ(findings.found.matches(),
            (std::vector<Match>{
                {start, start + 6, 6}, {start + 15, start + 22, 6}, {start + 23, start + 29, 6}}));
  detail::Work work;
  finder->add_work(work);
  EXPECT_LT(work.dfa + work.windows, kShortRecords);
}

// The words and the matches are spelt out, since no other engine takes such a lookbehind.
TEST_F(SpecialFinders, ThousandsOfWordsInALookbehind) {
  std::set<std::string> words;
  while (words.size() < 1500)
    words.insert(random_.text({"a", "b", "c", "d", "e"}, 3 + random_.below(4)));
  std::string text;
  std::vector<Match> expected;
  for (std::string last; text.size() < 5000; text += last + ' ') {
    const std::string word = random_.text({"a", "b", "c", "d", "e"}, 3 + random_.below(4));
    if (words.contains(last))
      expected.push_back({text.size(), text.size() + word.size(), word.size()});
    last = word;
  }
  Searcher searcher{Pattern(fmt::format("(?<=\\b({}) )\\w+", fmt::join(words, "|")))};
  EXPECT_EQ(searcher.all(text), expected);
  EXPECT_GT(expected.size(), 100U);
}

// Prefixes are merged only in a pattern of many alternatives, so the parts of a list are the
// reference.
TEST_F(SpecialFinders, ListsWithMergedPrefixes) {
  const Strings atoms{"a", "b", "c", "a", "b", "[ab]", "c+", "\\b", "(?=a)", "(?<!b)", "a{2,9}"};
  for (int round = 0; round < 60 && !HasFailure(); ++round) {
    const std::string before = random_.pick(Strings{".*", "\\w*", "c", "[ab]{0,12}"});
    const std::string after = random_.pick(Strings{".*", "\\w*", "", ".*$"});
    const std::string text = random_.text({"a", "b", "c", "a", "b", "c", " ", "\n"}, 150);
    Strings words;
    std::vector<Match> all;
    while (words.size() < 40) {
      words.push_back(random_.text(atoms, 3) + random_.text({"a", "b", "c"}, 3));
      for (const Match& match :
           Searcher(Pattern(fmt::format("{}{}{}", before, words.back(), after))).all(text))
        all.push_back(match);
    }
    std::ranges::sort(all, {}, &Match::end);
    std::vector<Match> expected;
    for (const Match& match : all) detail::add_maximal(expected, match);
    const std::string source = fmt::format("{}({}){}", before, fmt::join(words, "|"), after);
    EXPECT_EQ(Searcher(Pattern(source)).all(text), expected) << source << " in " << text;
  }
}

}  // namespace
}  // namespace regmax::testing
