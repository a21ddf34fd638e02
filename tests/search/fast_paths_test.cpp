// Every fast path, forced on and off at every vector width, against the plain engine.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "regmax/regmax.hpp"
#include "search/scanner.hpp"
#include "support/scanning.hpp"

namespace regmax::testing {
namespace {

using detail::Program;
using detail::Separator;

// Stretches over few of `pieces` each, so that long matches and long gaps both occur.
std::string lumpy_text(Random& random, const Strings& pieces, std::size_t size) {
  std::string text;
  while (text.size() < size) {
    Strings few;
    for (std::size_t count = 1 + random.below(4); count > 0; --count)
      few.push_back(random.pick(pieces));
    text += random.text(few, random.below(random.one_in(4) ? 200 : 12));
  }
  return text;
}

detail::Work work_of(std::string_view source, std::string_view text,
                     const SearchOptions& options = {},
                     std::size_t part_size = std::string_view::npos) {
  const Program program(Pattern(source), options, Separator::none);
  detail::Scanner scanner(program);
  detail::Collector collector;
  for (std::size_t at = 0; at < text.size(); at += std::min(part_size, text.size())) {
    scanner.scan(text.substr(at, part_size), collector);
    scanner.restore(scanner.save());
  }
  return scanner.work();
}

class FastPaths : public ::testing::Test {
 protected:
  void TearDown() override { simd::use_kernels(simd::supported_kernels().front()); }

  void expect_plain_answers(const std::string& source, std::string_view text,
                            std::uint64_t mismatches = 0) {
    SearchOptions options{.mismatches = mismatches};
    if (random_.one_in(4)) options.at = static_cast<At>(random_.below(4));
    if (random_.one_in(6)) options.of = static_cast<Of>(random_.below(4));
    const Program program(Pattern(source), options,
                          random_.one_in(2) ? Separator::none : Separator::line_feed);
    simd::use_kernels(simd::supported_kernels()[random_.below(simd::supported_kernels().size())]);
    const std::uint64_t min_length =
        random_.one_in(2) ? 0 : random_.below(random_.one_in(4) ? 150 : 10);
    ASSERT_EQ(difference_from_plain(program, random_tuning(random_), text, min_length, random_), "")
        << source << " with " << simd::kernels().name;
  }

  Random random_{3};
};

TEST_F(FastPaths, RandomPatterns) {
  const Strings atoms{"a",   "b",      "c",   "ab",    "abca",   "[ab]",   "[^a]",
                      ".",   "(?s:.)", "я",   "[а-я]", "€",      "😀",     "\\pL",
                      "\\w", " ",      "\\b", "$",     "(?m:^)", "(?i:k)", "\\n"};
  const Strings pieces{"a", "a", "b", "c",  "ab", "abca", " ",       "\n",
                       "я", "ж", "€", "😀", "K",  "\xFF", "\xE2\x82"};
  for (int round = 0; round < 4000; ++round) {
    ASSERT_NO_FATAL_FAILURE(expect_plain_answers(random_.regex(atoms, 1 + random_.below(7)),
                                                 lumpy_text(random_, pieces, random_.below(700))));
  }
}

TEST_F(FastPaths, PatternsThatEachPathIsFor) {
  const Strings sources{"(CAG)+",
                        "A+|C+|G+|T+",
                        "ATG([ACG][ACGT][ACGT]|T[CT][ACGT]|TA[CT]|TG[CGT])*(TAA|TAG|TGA)",
                        "GGG+([ACT][ACGT]{0,6}GGG+){3,}",
                        "GGGG.*(TAA|CAG)",
                        "[ACG]+TAA",
                        "CAGCAG|ATGT|TT|GGGGA|AAC|CCCT|TGA|ACGT|GAGA|TATA",
                        "[AC]*A[AC]{20}C",
                        "[AC]*A(A|C){50}C",
                        ".*A.{200}",
                        "A[ACG]{12}G+",
                        "A.*GG|C[AC]{2}",
                        "(..)+",
                        ".{0,40}TAA.{0,40}",
                        "ACGT.*TTGA",
                        "TGCA[ACG]*",
                        "(A|C|G)*ACCGA.*CATG$",
                        "\\bAC.*GTTA\\B",
                        "[ACG]{1,70}T",
                        "[^T]*"};
  const Strings pieces{"A", "C", "G", "T", "A", "C", "G", "CAG", "GGG", "ATG", "TAA", "\n"};
  for (int round = 0; round < 20; ++round) {
    for (const std::string& source : sources) {
      ASSERT_NO_FATAL_FAILURE(expect_plain_answers(source, lumpy_text(random_, pieces, 3000)));
    }
  }
}

TEST_F(FastPaths, MotifsWithMismatches) {
  const Strings atoms{"GATT", "ACAGGT", "[AG]", "C", "T[AT]CA", ".", "я", "(?i:ct)", "[^G]"};
  const Strings pieces{"A", "C", "G", "T", "GATT", "ACAGGT", "ACAяGT", "TACA", "c", "\n", "\xFF"};
  for (int round = 0; round < 800; ++round) {
    const std::string source = random_.text(atoms, 3) + "(" + random_.regex(atoms, 2) + ")";
    ASSERT_NO_FATAL_FAILURE(expect_plain_answers(source, random_.text(pieces, random_.below(400)),
                                                 1 + random_.below(3)));
  }
}

TEST_F(FastPaths, LongCountsAcrossParts) {
  const Strings sources{"a{60}b",    "[aя]{70}bc?", "a{50,90}b",
                        "\\ba{55}b", ".{64}ba*",    "a{60}(b|cc)$"};
  for (int round = 0; round < 300; ++round) {
    std::string text;
    while (text.size() < 3000) {
      text += random_.text({"a"}, random_.below(random_.one_in(2) ? 100 : 900));
      text += random_.pick(Strings{"b", "bc", "cc\n", "\n", " ", "я"});
    }
    ASSERT_NO_FATAL_FAILURE(expect_plain_answers(random_.pick(sources), text));
  }
}

TEST_F(FastPaths, TextThatRepeatsItself) {
  const Strings atoms{"(aa)*", "(aaa)+", "(ab)*", "(..)*", "(aab)+", "(.{3})*",
                      "a",     "b",      "ab",    "c",     "\\B"};
  for (int round = 0; round < 1500; ++round) {
    std::string text;
    for (std::size_t runs = 1 + random_.below(3); runs > 0; --runs) {
      text += random_.text({random_.pick(Strings{"a", "ab", "aab", "abab "})}, random_.below(200));
      text += random_.text({"a", "b", "c", "я"}, random_.below(3));
    }
    ASSERT_NO_FATAL_FAILURE(expect_plain_answers(random_.regex(atoms, 1 + random_.below(4)), text));
  }
}

TEST_F(FastPaths, RepeatsThatEndAtEveryPlace) {
  const detail::Tuning eager{.skip_windows = false, .always_skip = true};
  for (const char* source : {"c(aabc)*", "c(aabc)*a|ab", "c(aabc)*aa|aabc", "c(aabc)*aab|aabc"}) {
    const Program program(Pattern(source), {}, Separator::none);
    const std::string rounds = "c" + random_.text({"aabc"}, 70);
    for (std::size_t size = 0; size < rounds.size(); ++size) {
      for (const char* lead : {"", "x", "xx", "xxx"}) {
        const std::string text = fmt::format("{}{}x", lead, rounds.substr(0, size));
        ASSERT_EQ(difference_from_plain(program, eager, text, 1, random_), "") << source << text;
      }
    }
  }
}

TEST_F(FastPaths, AreInUseByDefault) {
  const std::string dna = random_.text({"A", "C", "G", "T"}, 400'000);
  const auto expect_mostly = [&](std::string_view source, std::uint64_t detail::Work::*stage,
                                 std::size_t copies = 1) {
    const std::string text = random_.text({dna}, copies);
    const detail::Work work = work_of(source, text);
    EXPECT_GT(work.*stage, text.size() * 3 / 4) << source;
    EXPECT_LT(work.dfa + work.nfa, text.size() / 8) << source;
  };
  expect_mostly("A+|C+|G+|T+", &detail::Work::pair_filter);
  expect_mostly("GATTACA[ACGT]{0,9}N", &detail::Work::literal_filter);
  expect_mostly("[ACGT]{1,100}N", &detail::Work::literal_filter);
  expect_mostly("(AAAA|CCCC|GGGG|TTTT)[ACGT]{0,3}(NA|AN)", &detail::Work::literal_filter);
  expect_mostly("[AC]+GATTACAG[AC]*", &detail::Work::literal_filter);
  expect_mostly(
      "(AC){9,}|(AG){9,}|(AT){9,}|(CG){9,}|(CT){9,}|(GT){9,}|(ACG){6,}|(ACT){6,}|"
      "(AGT){6,}|(CGT){6,}|(AAC){6,}|(CCG){6,}|(GGT){6,}|(TTA){6,}",
      &detail::Work::gram_filter, 20);
  expect_mostly("[ACGT]+", &detail::Work::loops);
  expect_mostly("[ACGT]*[AC][ACGT]{30}", &detail::Work::bits);

  const detail::Work orf = work_of("ATG([ACG]..|T[CT].|TA[CT]|TG[CGT])*(TAA|TAG|TGA)", dna);
  EXPECT_LT(orf.windows + orf.dfa, dna.size() / 2);

  EXPECT_GT(work_of("GAATTC.*GGATCC", dna).loops, dna.size() / 2);

  const detail::Work primer = work_of("GGACTAC[ACT][ACG]GGGT[AT]TCTAAT", dna, {.mismatches = 2});
  EXPECT_GT(primer.literal_filter + primer.gram_filter, dna.size() * 3 / 4);
  EXPECT_LT(primer.windows + primer.dfa, dna.size() / 20);

  const detail::Work count = work_of("a{1000}b", std::string(400'000, 'a'), {}, 50'000);
  EXPECT_EQ(count.dfa + count.bits + count.nfa, 0U);

  EXPECT_LT(work_of("(aa)*b", std::string(400'000, 'a')).dfa, 4000U);

  const detail::Work ahead = work_of("[AC]+(?=.{0,200}NN)", dna);
  EXPECT_LT(ahead.windows + ahead.dfa, dna.size() / 10);

  EXPECT_GT(work_of(".*(ACA|CAT|GAG|TTT).*", dna).loops, dna.size() * 9 / 10);

  const detail::Work suffix = work_of("([AC]|[GT][AC]|GG[AC])*$", dna);
  EXPECT_LT(suffix.windows + suffix.dfa, dna.size() / 100);
}

TEST_F(FastPaths, WorkStaysLinearWhereSkippingFails) {
  std::string growing;
  for (std::size_t size = 1; size < 900; ++size) growing += std::string(size, 'a') + 'c';
  const std::string same(400'000, 'a');
  for (const std::string& text : {growing, same, "b" + same}) {
    for (const char* source :
         {"a+", "a*b", "ba*c", "a{300}b+", "(aa)+c", "a.*b", "[ab]{2,}c", "(aa)*$"}) {
      const detail::Work work = work_of(source, text);
      EXPECT_LE(work.dfa + work.loops + work.bits + work.nfa, text.size()) << source;
      EXPECT_LE(work.windows, 2 * text.size()) << source;
      EXPECT_LE(work.literal_filter + work.pair_filter + work.gram_filter, 2 * text.size())
          << source;
    }
  }
}

}  // namespace
}  // namespace regmax::testing
