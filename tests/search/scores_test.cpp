// Searches with a penalty: against a brute force, and the filter against the aligner alone.

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <string>
#include <tuple>
#include <vector>

#include "regmax/regmax.hpp"
#include "search/text_search.hpp"
#include "simd/kernels.hpp"
#include "support/best_pieces.hpp"
#include "support/generators.hpp"
#include "support/printing.hpp"

namespace regmax::testing {
namespace {

using detail::TextSearch;
using detail::Tuning;

constexpr Tuning kUnfiltered{.filter = detail::FilterKind::none};
const Strings kScoreAtoms{"a", "b", "c", "ab", "abc", "[ab]", "[^a]", ".", "я", "bb"};
const Strings kScorePieces{"a", "a", "b", "b", "c", "ab", "abc", "я", "x", "aaaa"};
const Strings kBases{"A", "C", "G", "T"};

std::vector<Match> listed(TextSearch& search, std::string_view text) {
  std::vector<Match> pieces;
  const TextSearch::OnMatch keep = [&](const Match& piece) { pieces.push_back(piece); };
  search.start(&keep);
  search.scan(text, /*is_last=*/true);
  return pieces;
}

std::optional<Match> best_piece(TextSearch& search, std::string_view text) {
  search.start();
  search.scan(text, /*is_last=*/true);
  return search.best();
}

SearchOptions random_score_options(Random& random) {
  SearchOptions options{.penalty = random.one_in(10) ? 1000 : 1 + random.below(4)};
  if (random.one_in(3)) options.at = static_cast<At>(random.below(4));
  if (random.one_in(2)) options.of = static_cast<Of>(random.below(4));
  if (random.one_in(2)) options.min_score = 1 + random.below(6);
  return options;
}

// With the filter and without, on the whole text and in slices.
void check_by_brute_force(const Pattern& pattern, std::span<const Pattern> patterns,
                          const SearchOptions& options, const std::string& text, Random& random) {
  SCOPED_TRACE(std::string(pattern.source()) + " on " + text);
  const BestPieces expected(patterns, options, text);
  for (const std::size_t slice : {TextSearch::kSliceSize, 1 + random.below(6)}) {
    TextSearch search(pattern, options, random.one_in(4) ? kUnfiltered : Tuning{}, slice);
    ASSERT_EQ(listed(search, text), expected.all);
    if (options.separately) continue;
    ASSERT_EQ(best_piece(search, text), expected.best);
  }
  if (options.separately) return;
  std::vector<Match> top = expected.all;
  std::ranges::sort(top, is_better_piece);
  top.resize(std::min<std::size_t>(top.size(), 2));
  ASSERT_EQ(Searcher(pattern, options).top(text, 2), top);
}

TEST(Scores, AreThoseOfAligningEveryPiece) {
  Random random(1);
  for (int round = 0; round < 700 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const std::size_t leaves = 1 + random.below(5);
    const Pattern pattern =
        random.one_in(6) ? Pattern(random.extended_regex(kScoreAtoms, leaves), {.boolean = true})
                         : Pattern(random.regex(kScoreAtoms, leaves));
    std::string text = random.text(kScorePieces, random.below(14));
    if (random.one_in(8)) text += "\xFF" + random.text(kScorePieces, 3);
    check_by_brute_force(pattern, {&pattern, 1}, random_score_options(random), text, random);
  }
}

TEST(Scores, AreThoseOfAligningEveryPieceOfEachStrand) {
  Random random(2);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Pattern pattern(random.regex({"A", "CA", "GT", "CAG", "R", "N"}, 1 + random.below(4)),
                          {.dna = true});
    SearchOptions options = random_score_options(random);
    options.strand = static_cast<Strand>(random.below(3));
    const std::string text = random.text({"A", "c", "G", "T", "CAG", "CTG", "N"}, random.below(14));
    check_by_brute_force(pattern, {&pattern, 1}, options, text, random);
  }
}

TEST(Scores, AreThoseOfAligningEveryPieceWithEachPatternOfAList) {
  Random random(3);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    PatternList list;
    std::vector<Pattern> patterns;
    for (std::size_t count = 1 + random.below(random.one_in(10) ? 12 : 3); count > 0; --count) {
      list.add({patterns.emplace_back(random.regex(kScoreAtoms, 1 + random.below(3))).source()});
    }
    SearchOptions options = random_score_options(random);
    options.separately = random.one_in(2);
    check_by_brute_force(Pattern::any_of(list), patterns, options,
                         random.text(kScorePieces, random.below(12)), random);
  }
}

// Copies of `unit` with a few edits, between stretches of random bases.
std::string noisy_copies(const std::string& unit, std::size_t size, Random& random) {
  std::string text;
  while (text.size() < size) {
    text += random.text(kBases, random.below(300));
    const std::size_t error_spacing = 3 + random.below(40);
    const std::size_t length = random.one_in(2) ? unit.size() : random.below(400);
    for (std::size_t i = 0; i < length; ++i) {
      if (random.one_in(error_spacing)) text += random.pick(kBases);
      if (!random.one_in(error_spacing)) text += unit[i % unit.size()];
    }
  }
  return text;
}

class ScoreFilter : public ::testing::TestWithParam<std::size_t> {
 protected:
  void SetUp() override { simd::use_kernels(simd::supported_kernels()[GetParam()]); }
  void TearDown() override { simd::use_kernels(simd::supported_kernels().front()); }

  void check(const Pattern& pattern, const SearchOptions& options, const std::string& text) {
    SCOPED_TRACE(pattern.source());
    TextSearch plain(pattern, options, kUnfiltered);
    TextSearch filtered(pattern, options, {}, 200 + random_.below(text.size()));
    ASSERT_EQ(listed(filtered, text), listed(plain, text));
    ASSERT_EQ(best_piece(filtered, text), best_piece(plain, text));
  }

  Random random_{4 + GetParam()};
};

TEST_P(ScoreFilter, LosesNoPieceOfAMotifOrARepeat) {
  for (int round = 0; round < 30 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const std::string unit = random_.text(kBases, 2 + random_.below(random_.one_in(2) ? 6 : 24));
    const Pattern pattern(random_.one_in(2) ? unit : "(" + unit + ")+", {.dna = true});
    SearchOptions options = random_score_options(random_);
    options.min_score = 1 + random_.below(random_.one_in(4) ? 300 : 2 * unit.size());
    check(pattern, options, noisy_copies(unit, 1500, random_));
  }
}

TEST_P(ScoreFilter, LosesNoPieceOfAnyPattern) {
  for (int round = 0; round < 40 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    SearchOptions options = random_score_options(random_);
    options.min_score = 1 + random_.below(12);
    // The first of the further letters shares its low bits with a line feed, the second with a.
    Strings pieces{"a", "b", "c", "ab", "abc", "x", "x", "\n"};
    if (random_.one_in(2)) pieces.insert(pieces.end(), {"Њ", "á", "я", "😀", "\xFF"});
    check(Pattern(random_.regex(kScoreAtoms, 2 + random_.below(6))), options,
          random_.text(pieces, 600));
  }
}

// The piece starts with the deletion of 30 letters, which is more than a lane of 8 bits can owe.
TEST_P(ScoreFilter, LosesNoPieceOfALongUnit) {
  const std::string unit = random_.text(kBases, 120);
  const Pattern pattern("(" + unit + ")+", {.dna = true});
  const std::string text =
      random_.text(kBases, 1500) + unit.substr(30) + unit + unit + noisy_copies(unit, 500, random_);
  const SearchOptions options{.strand = Strand::forward, .penalty = 2, .min_score = 100};
  check(pattern, options, text);
  EXPECT_GE(longest(pattern, text, options)->score, 330 - 2 * 30);
}

TEST_P(ScoreFilter, KeepsRandomTextFromTheAligner) {
  const std::string text = random_.text(kBases, 20'000);
  for (const char* source : {"GTGYCAGCMGCCGCGGTAA", "(CAG)+"}) {
    TextSearch search(Pattern(source, {.dna = true}), {.penalty = 3, .min_score = 15}, {}, 15'000);
    EXPECT_EQ(listed(search, text), std::vector<Match>());
    EXPECT_EQ(search.work().score_filter, 2 * text.size());
    EXPECT_LT(search.work().aligner, text.size() / 20) << source;
  }
}

// Any text scores more than lanes of 8 bits can tell apart.
TEST_P(ScoreFilter, KeepsRandomTextFromTheAlignerDespiteAWideGap) {
  const std::string site = "GATTACAGGC" + random_.text(kBases, 240) + "TCCGATAGCA";
  const std::string text = random_.text(kBases, 6000) + site + random_.text(kBases, 6000);
  TextSearch search(Pattern("GATTACAGGC[ACGT]{1,240}TCCGATAGCA"),
                    {.of = Of::factor, .penalty = 3, .min_score = 260});
  const Match expected{.start = 6000, .end = 6260, .length = 260, .score = 260};
  EXPECT_EQ(best_piece(search, text), expected);
  EXPECT_LT(search.work().aligner, text.size() / 10);
}

// The repeat repays the insertion of 14 letters before it, but not of 15.
TEST_P(ScoreFilter, StopsAnAnchoredRepeatThatTheRecordCannotRepay) {
  std::string repeat;
  for (int copy = 0; copy < 15; ++copy) repeat += "CAG";
  const std::string rest = "TTTT" + random_.text(kBases, 5000);
  TextSearch search(Pattern("(CAG)+"), {.at = At::start, .penalty = 3});
  const Match expected{.end = 59, .length = 59, .edits = 14, .score = 45 - 3 * 14};
  EXPECT_EQ(best_piece(search, std::string(14, 'T') + repeat + rest), expected);
  EXPECT_EQ(best_piece(search, std::string(15, 'T') + repeat + rest), std::nullopt);
  EXPECT_LT(search.work().aligner, rest.size() / 10);
}

INSTANTIATE_TEST_SUITE_P(EveryTarget, ScoreFilter,
                         ::testing::Range<std::size_t>(0, simd::supported_kernels().size()),
                         [](const auto& target) {
                           return std::string(simd::supported_kernels()[target.param].name);
                         });

TEST(Scores, AreExactForALongRepeat) {
  std::string text = "TT";
  for (int copy = 1; copy <= 100'000; ++copy) text += copy % 1000 == 500 ? "CTG" : "CAG";
  const Match expected{
      .start = 2, .end = 300'002, .length = 300'000, .edits = 100, .score = 300'000 - 100 * 4};
  EXPECT_EQ(longest(Pattern("(CAG)+"), text + "TT", {.penalty = 3}), expected);
}

// The filter would warm up on some 3,000 characters of padding, in each of as many states.
TEST(Scores, OfAShortTextAreNotFilteredForALongPattern) {
  TextSearch search(Pattern("(a{1000}){3}|ab"), {.penalty = 3});
  EXPECT_EQ(best_piece(search, "baab"), (Match{.start = 2, .end = 4, .length = 2, .score = 2}));
  EXPECT_EQ(search.work().score_filter, 0);
}

// A cap of the wanted score would take a warm-up that is longer than the text.
TEST(Scores, AreFilteredAlsoIfAVeryHighOneIsWanted) {
  Random random(5);
  const Pattern pattern("(" + random.text(kBases, 171) + ")+");
  const std::string text = random.text(kBases, 30'000);
  TextSearch search(pattern, {.penalty = 3, .min_score = 20'000});
  EXPECT_EQ(best_piece(search, text), std::nullopt);
  EXPECT_LT(search.work().aligner, text.size() / 10);
}

TEST(Scores, GiveTheLongestMatchIfNoEditCanPay) {
  const SearchOptions options{.penalty = std::numeric_limits<std::uint64_t>::max()};
  const Match expected{.start = 6, .end = 12, .length = 6, .score = 6};
  EXPECT_EQ(longest(Pattern("(ab)+"), "ababxbababab", options), expected);
  EXPECT_EQ(longest(Pattern("(ab)+"), "abab", {.penalty = 1, .min_score = options.penalty}),
            std::nullopt);
}

// The alignment in `.*` lives to the end, so no piece is certain before that.
TEST(Scores, AreListedWithoutReadingTheRestAgainForEachPiece) {
  const std::string text(4000, 'c');
  TextSearch search(Pattern("c.*b|cc"), {.penalty = 1'000'000});
  EXPECT_EQ(listed(search, text).size(), text.size() / 2);
  EXPECT_LT(search.work().aligner, 3 * text.size());
}

TEST(Scores, ComeFromAStreamOnceTheyAreCertain) {
  std::vector<Match> pieces;
  Stream stream(Pattern("a+"), {.penalty = 1, .min_score = 2},
                [&](const Match& piece) { pieces.push_back(piece); });
  stream.feed("aaaaaabbbaa");
  EXPECT_EQ(pieces.size(), 0);
  stream.feed("bbbbbbbb");
  EXPECT_EQ(pieces, (std::vector<Match>{{.start = 0, .end = 6, .length = 6, .score = 6},
                                        {.start = 9, .end = 11, .length = 2, .score = 2}}));
  EXPECT_EQ(stream.finish(), pieces.front());
}

TEST(Scores, AreRightAfterACancelledSearch) {
  const Pattern pattern("(a{40})+");
  Searcher searcher(pattern, {.of = Of::factor, .penalty = 1});
  for (int polls = 1; polls <= 4; ++polls) {
    {
      const CancelScope scope([left = polls]() mutable { return --left == 0; });
      EXPECT_THROW(std::ignore = searcher.longest(std::string(20'000, 'a')), Error);
    }
    EXPECT_EQ(searcher.longest("baab"), (Match{.start = 1, .end = 3, .length = 2, .score = 2}));
  }
}

TEST(Scores, RefuseWhatDoesNotGoWithThem) {
  const auto kind_of_error = [](const char* source, const SearchOptions& options) {
    try {
      const Searcher searcher(Pattern(source), options);
    } catch (const Error& error) {
      return std::optional(error.kind());
    }
    return std::optional<ErrorKind>();
  };
  EXPECT_EQ(kind_of_error("a", {.penalty = 0}), ErrorKind::argument);
  EXPECT_EQ(kind_of_error("a", {.min_score = 3}), ErrorKind::argument);
  EXPECT_EQ(kind_of_error("a", {.penalty = 1, .min_score = 0}), ErrorKind::argument);
  EXPECT_EQ(kind_of_error("a", {.min_length = 1, .penalty = 1}), ErrorKind::argument);
  EXPECT_EQ(kind_of_error("a", {.mismatches = 1, .penalty = 1}), ErrorKind::argument);
  EXPECT_EQ(kind_of_error("(a{500}){201}", {.penalty = 1}), ErrorKind::limit);
}

}  // namespace
}  // namespace regmax::testing
