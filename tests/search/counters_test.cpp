// Counters, against the Pike VM on the same pattern with every count unrolled.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "regmax/regmax.hpp"
#include "search/scanner.hpp"
#include "support/scanning.hpp"

namespace regmax::testing {
namespace {

using detail::Program;
using detail::Separator;

class Counters : public ::testing::Test {
 protected:
  std::string count(std::size_t most) {
    const std::size_t least = random_.one_in(3) ? random_.below(2) : random_.below(most);
    if (random_.one_in(6)) return fmt::format("{{{},}}", least);
    return fmt::format("{{{},{}}}", least, least + (random_.one_in(4) ? 0 : random_.below(most)));
  }

  void expect_unrolled_answers(const Pattern& pattern, std::string_view text,
                               Strand strand = Strand::forward) {
    SearchOptions options{.mismatches = random_.one_in(4) ? 1 + random_.below(2) : 0};
    if (random_.one_in(6)) options.at = static_cast<At>(random_.below(4));
    const Separator separator = random_.one_in(2) ? Separator::none : Separator::line_feed;
    const Program reference(pattern, options, separator, strand, {.least_counted = std::nullopt});
    const Program program(pattern, options, separator, strand,
                          {.least_counted = 2, .most_added_states = random_.below(2) * 5000});
    ASSERT_FALSE(reference.counted);
    ASSERT_LE(program.min_length, reference.min_length) << pattern.source();
    if (reference.max_length != Program::kUnbounded) {
      ASSERT_GE(program.max_length, reference.max_length) << pattern.source();
    }
    counted_ += program.counted ? 1 : 0;
    const std::uint64_t min_length = random_.one_in(2) ? 0 : random_.below(30);
    ASSERT_EQ(difference_from_plain(program, random_tuning(random_), text, min_length, random_,
                                    &reference),
              "")
        << pattern.source() << " in " << text;
  }

  std::string runs(const Strings& pieces, std::size_t size) {
    std::string text;
    while (text.size() < size) {
      text += random_.text({random_.pick(pieces), random_.pick(pieces)},
                           random_.below(random_.one_in(4) ? 60 : 6));
    }
    return text;
  }

  Random random_{24};
  int counted_ = 0;
};

TEST_F(Counters, RandomPatterns) {
  const Strings atoms{"a", "b",   "ab",    "[ab]",   "[^b]",   ".",
                      "я", "\\b", "(?=a)", "(?<!b)", "(?!.b)", "$"};
  const Strings pieces{"a", "a", "b", "ab", " ", "я", "c", "\n", "\xFF"};
  constexpr int kRounds = 1500;
  for (int round = 0; round < kRounds; ++round) {
    Strings parts{"a", "b", "c", " ", "\\b", "(?=.?.?c)"};
    for (int i = 0; i < 8; ++i) {
      parts.push_back(fmt::format("({}){}", random_.regex(atoms, 1 + random_.below(3)),
                                  count(random_.one_in(3) ? 24 : 4)));
    }
    const std::string source = random_.regex(parts, 1 + random_.below(3));
    ASSERT_NO_FATAL_FAILURE(
        expect_unrolled_answers(Pattern(source), runs(pieces, random_.below(300))));
  }
  EXPECT_GT(counted_, kRounds / 3);
}

TEST_F(Counters, KindsThatTheyAreFor) {
  const Strings pieces{"A", "C", "G", "T", "ATG", "TAA", "GAATTC", "CAG", "CC", "\n"};
  for (int round = 0; round < 40; ++round) {
    for (const char* form :
         {"N{0}GAATTCN{1}", "ATG((?!TAA|TAG|TGA)NNN){0}(TAA|TAG|TGA)", "CAGN{0}GAAT", "[ACG]{0}T",
          "([AC]+[GT]+){0}GAATTC", "(A|AA|C){0}G", "((CAG){0}C){1}"}) {
      const std::string source =
          fmt::format(fmt::runtime(form), count(40), count(round % 2 == 0 ? 3 : 20));
      ASSERT_NO_FATAL_FAILURE(
          expect_unrolled_answers(Pattern(source, {.dna = true}), runs(pieces, 700),
                                  random_.one_in(2) ? Strand::forward : Strand::reverse));
    }
  }
}

// Their duties are read backwards, and the filters look for the lookahead's word.
TEST_F(Counters, GapsAndWordsInLookaheads) {
  const Strings pieces{"a", "b", " ", "ab ", "cab", "я", "\n", "\xFF"};
  for (int round = 0; round < 300; ++round) {
    const std::string source =
        fmt::format(fmt::runtime(random_.pick(Strings{
                        "\\w+(?=.{}cab)", "[ab]+(?!.{}c)", "b(?=[^c]{}ca|я$)", "\\ba{}(?=.*cab)",
                        "a(?=.{}c)(?=.{{2,20}}b )", "(?<=c.{{0,9}})b{}"})),
                    fmt::format("{{{},{}}}", random_.below(3), 3 + random_.below(30)));
    ASSERT_NO_FATAL_FAILURE(expect_unrolled_answers(Pattern(source), runs(pieces, 400)));
  }
}

TEST_F(Counters, KeepTheAutomatonSmallAndTheTextUnread) {
  const std::string filler = random_.text({"a", "b", " "}, 50'000);
  const Program program(Pattern(".{0,1000}water.{0,1000}"), {}, Separator::none);
  EXPECT_LT(program.nfa.size(), 30U);
  detail::Scanner scanner(program);
  detail::Collector found;
  found.reset(detail::Collector::Wants::all, 1);
  scanner.scan(filler + "water" + filler, found);
  EXPECT_EQ(found.matches(), std::vector{(Match{49'000, 51'005, 2005})});
  EXPECT_GT(scanner.work().counting, 2000U);
  EXPECT_LT(scanner.work().counting, 4000U);
}

}  // namespace
}  // namespace regmax::testing
