// The public ways to search a text.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <future>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "support/printing.hpp"

namespace regmax::testing {
namespace {

TEST(Searcher, GivesByteOffsetsAndALengthInCharacters) {
  EXPECT_EQ(longest(Pattern("\\d+"), "2a1001"), (Match{2, 6, 4}));
  EXPECT_EQ(longest(Pattern("я+|z+"), "яяя zzzz"), (Match{7, 11, 4}));
  EXPECT_EQ(longest(Pattern("я+|z+"), "яяя zzz"), (Match{0, 6, 3}));
  EXPECT_EQ(longest(Pattern("a*"), {}), (Match{0, 0, 0}));
  EXPECT_EQ(longest(Pattern("a+"), "aaa", {.min_length = 4}), std::nullopt);
  EXPECT_EQ(longest(Pattern("a+"), "aaa", {.min_length = UINT64_MAX}), std::nullopt);
}

TEST(Searcher, ListsLeaveOutEmptyMatchesUnlessAsked) {
  EXPECT_EQ(Searcher(Pattern("a*")).all("bab"), (std::vector<Match>{{1, 2, 1}}));
  EXPECT_EQ(Searcher(Pattern("a*"), {.min_length = 0}).all("bab"),
            (std::vector<Match>{{0, 0, 0}, {1, 2, 1}, {3, 3, 0}}));
  EXPECT_EQ(Searcher(Pattern("a*")).top("bab", 0), std::vector<Match>{});
}

TEST(Searcher, TopIsTheLongestOfAll) {
  Random random(5);
  const std::string text = random.text({"a", "b", "b", "я", " "}, 150'000);
  for (const char* source : {"[ab]+", "я[^ ]*", "a.{0,9}b", "b+|a[^я]*aaaaa", "(?:b|я)*"}) {
    Searcher searcher{Pattern(source)};
    std::vector<Match> expected = searcher.all(text);
    std::ranges::stable_sort(expected, std::greater(), &Match::length);
    EXPECT_EQ(searcher.longest(text), expected.front()) << source;
    for (const std::size_t count : {std::size_t{1'000'000}, std::size_t{40}, std::size_t{1}}) {
      expected.resize(std::min(count, expected.size()));
      EXPECT_EQ(searcher.top(text, count), expected) << source;
    }
  }
}

TEST(Searcher, AnOpenCountMatchesAsItsCopiesDo) {
  const Strings sides{"", "", "a", "[ab]я", "^", "$", "\\b", "(a|b)", "b?", "(a|bb)", "b+", "a{2}"};
  const Strings bodies{"a", "[ab]", ".", "(ab|ba)", "(a|bb)", "(\\Ba)", "(a{2})", "(a?)", "(^)"};
  Random random(6);
  for (int round = 0; round < 3000; ++round) {
    const std::string body = random.pick(bodies);
    const std::size_t count = random.below(9);
    const std::string form = random.pick(sides) +
                             random.pick(Strings{"{}", "{}", "({}|b)", "({}b){2}"}) +
                             random.pick(sides);
    const auto around = [&](std::string_view middle) {
      std::string source = form;
      return Pattern(source.replace(source.find("{}"), 2, middle));
    };
    const SearchOptions options{static_cast<At>(random.one_in(3) ? random.below(4) : 0),
                                static_cast<Of>(random.one_in(5) ? random.below(4) : 0),
                                random.below(14)};
    const std::string text = random.text({"aaaaaaa", "abab", "a", "b", "я", " "}, random.below(12));
    // An optional copy hides the open count.
    ASSERT_EQ(Searcher(around(fmt::format("{}{{{},}}", body, count)), options).all(text),
              Searcher(around(fmt::format("{0}{{{1}}}{0}?{0}*", body, count)), options).all(text))
        << form << ' ' << body << ' ' << text;
  }
  const std::string run(200'000, 'a');
  EXPECT_EQ(longest(Pattern("a{100000,}", {.max_states = 100}), run),
            (Match{0, run.size(), run.size()}));
}

TEST(Searcher, APatternIsSharedBetweenThreads) {
  const Pattern pattern("(?i)(ab)+");
  const auto search = [&] { return longest(pattern, "xABabx"); };
  std::future<std::optional<Match>> other = std::async(std::launch::async, search);
  EXPECT_EQ(search(), (Match{1, 5, 4}));
  EXPECT_EQ(other.get(), (Match{1, 5, 4}));
}

TEST(Stream, AgreesWithTheSearcherWhereverChunksEnd) {
  const Strings atoms{"a", "я", "😀", ".", "[^a]", "\\b", "$", "^", "€"};
  const Strings pieces{"a", "a", "я", "😀", "€", " ", "\xF0\x9F", "\x80", "\xE2"};
  Random random(6);
  for (int round = 0; round < 500; ++round) {
    const Pattern pattern(random.regex(atoms, 1 + random.below(5)));
    const SearchOptions options{static_cast<At>(random.below(4)), static_cast<Of>(random.below(4))};
    Searcher searcher(pattern, options);
    std::vector<Match> listed;
    Stream lister(pattern, options, [&](const Match& match) { listed.push_back(match); });
    Stream stream(pattern, options);
    for (int reuse = 0; reuse < 3; ++reuse) {
      const std::string text = random.text(pieces, random.below(30));
      for (std::size_t at = 0, size = 0; at < text.size(); at += size) {
        size = random.below(6);
        stream.feed(text.substr(at, size));
        lister.feed(text.substr(at, size));
      }
      lister.finish();
      ASSERT_EQ(stream.finish(), searcher.longest(text)) << pattern.source();
      ASSERT_EQ(std::exchange(listed, {}), searcher.all(text)) << pattern.source();
    }
  }
}

TEST(Stream, CountsPast32Bits) {
  Stream stream(Pattern("ba*"));
  const std::string chunk(std::size_t{1} << 18, 'a');
  stream.feed("xb");
  for (int i = 0; i < (1 << 14) + 1; ++i) stream.feed(chunk);
  const std::uint64_t length = (std::uint64_t{1} << 32) + chunk.size() + 1;
  EXPECT_EQ(stream.finish(), (Match{1, length + 1, length}));
}

}  // namespace
}  // namespace regmax::testing
