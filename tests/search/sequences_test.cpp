// Mismatches and strands, against a brute force that changes, reverses and complements the text.

#include <gtest/gtest.h>

#include <map>

#include "regmax/regmax.hpp"
#include "search/every_engine.hpp"
#include "support/interval_table.hpp"
#include "support/printing.hpp"

namespace regmax::testing {
namespace {

// Every text that differs from `text` in up to `most` places, with their number.
std::map<std::string, std::uint32_t> variants_of(const std::string& text, std::string_view letters,
                                                 std::uint64_t most) {
  std::map<std::string, std::uint32_t> variants{{text, 0}};
  for (std::uint32_t changes = 1; changes <= most; ++changes) {
    for (const auto& [earlier, count] : std::map(variants)) {
      for (std::size_t i = 0; i < text.size() * letters.size(); ++i) {
        std::string changed = earlier;
        changed[i / letters.size()] = letters[i % letters.size()];
        variants.emplace(changed, changes);
      }
    }
  }
  return variants;
}

std::vector<Match> brute_force(const Pattern& pattern, const std::string& text,
                               std::string_view letters, const SearchOptions& options) {
  std::map<std::pair<std::uint64_t, std::uint64_t>, std::uint32_t> fewest;
  for (const auto& [changed, count] : variants_of(text, letters, options.mismatches)) {
    const IntervalTable table(pattern, text, changed);
    for (std::size_t end = 0; end <= text.size(); ++end) {
      for (std::size_t start = 0; start <= end; ++start) {
        if (!table.matches(start, end)) continue;
        std::uint32_t& known = fewest.try_emplace({start, end}, count).first->second;
        known = std::min(known, count);
      }
    }
  }
  std::vector<Match> matches =
      maximal_pieces(text, options.at, [&](std::size_t start, std::size_t end) {
        return fewest.contains({start, end});
      });
  for (Match& match : matches) match.mismatches = fewest.at({match.start, match.end});
  return matches;
}

std::string other_strand(const std::string& text) {
  static const std::map<char, char> opposites{{'A', 'T'}, {'C', 'G'}, {'G', 'C'}, {'T', 'A'},
                                              {'a', 't'}, {'U', 'A'}, {'R', 'Y'}, {'N', 'N'}};
  std::string other;
  for (const char base : text) other.insert(other.begin(), opposites.at(base));
  return other;
}

TEST(Mismatches, AgreeWithChangingTheText) {
  const Strings atoms{"a", "b", "ab", "bb", "[ab]", ".", "\\b", "$"};
  Random random(31);
  for (int round = 0; round < 400; ++round) {
    const std::size_t leaves = 2 + random.below(4);
    const Pattern pattern(
        random.one_in(2) ? random.regex(atoms, leaves) : random.extended_regex(atoms, leaves),
        {.boolean = true});
    const SearchOptions options{.at = random.one_in(4) ? static_cast<At>(random.below(4)) : At::any,
                                .mismatches = 1 + random.below(2)};
    const std::string text = random.text({"a", "b", " "}, random.below(7));
    const std::vector<Match> expected = brute_force(pattern, text, "ab \n", options);
    ASSERT_EQ(EveryEngine(pattern, options).dissent(text, expected), std::nullopt)
        << pattern.source() << " on '" << text << "': " << ::testing::PrintToString(expected);
  }
}

TEST(Strands, AgreeWithReversingAndComplementingTheText) {
  const Strings atoms{"A", "C", "G", "T", "AC", "R", "Y", "N", "[^A]", "^", "$"};
  Random random(32);
  for (int round = 0; round < 700; ++round) {
    const std::size_t leaves = 1 + random.below(5);
    const Pattern pattern(
        random.one_in(2) ? random.regex(atoms, leaves) : random.extended_regex(atoms, leaves),
        {.dna = true, .boolean = true});
    const SearchOptions options{.at = random.one_in(3) ? static_cast<At>(random.below(4)) : At::any,
                                .mismatches = random.below(3) / 2};
    const std::string text =
        random.text({"A", "C", "G", "T", "AC", "a", "U", "R", "N"}, random.below(8));

    std::vector<Match> expected = brute_force(pattern, text, "ACGTNR", options);
    for (Match match : brute_force(pattern, other_strand(text), "ACGTNR", options)) {
      match.start = text.size() - std::exchange(match.end, text.size() - match.start);
      match.strand = Strand::reverse;
      expected.push_back(match);
    }
    std::ranges::stable_sort(expected, {}, &Match::start);
    ASSERT_EQ(EveryEngine(pattern, options).dissent(text, expected), std::nullopt)
        << pattern.source() << " on " << text << ": " << ::testing::PrintToString(expected);
  }
}

TEST(Strands, PiecesOfWordsAreThoseOfTheirOwnStrand) {
  const Pattern pattern("ACCGGG", {.dna = true});
  EXPECT_EQ(longest(pattern, "TTGGTTT", {.of = Of::prefix}), (Match{2, 5, 3, 0, Strand::reverse}));
  EXPECT_EQ(longest(pattern, "TCCCGTT", {.of = Of::suffix}), (Match{1, 5, 4, 0, Strand::reverse}));
}

TEST(Strands, OnlyDnaHasTwo) {
  EXPECT_THROW(Searcher(Pattern("A"), {.strand = Strand::both}), Error);
  EXPECT_EQ(reverse_complement("AcgUNry-я"), "я-ryNAcgT");
}

TEST(Mismatches, TooManyAreRefusedUnlessTheWordsAreShorter) {
  EXPECT_EQ(longest(Pattern("abc"), "xyzc", {.mismatches = UINT64_MAX}), (Match{0, 3, 3, 3}));
  try {
    const Searcher searcher(Pattern("(abc)+", {.max_states = 1000}), {.mismatches = 500});
    ADD_FAILURE();
  } catch (const Error& error) {
    EXPECT_EQ(error.kind(), ErrorKind::state_limit);
    EXPECT_NE(std::string_view(error.what()).find("500 mismatches"), std::string_view::npos);
  }
}

}  // namespace
}  // namespace regmax::testing
