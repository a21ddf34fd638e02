// The engines against the interval table, which shares no code with them past the parser.

#include <gtest/gtest.h>

#include <map>

#include "regmax/regmax.hpp"
#include "search/every_engine.hpp"
#include "support/interval_table.hpp"
#include "support/printing.hpp"
#include "support/scanning.hpp"

namespace regmax::testing {
namespace {

constexpr std::array kEveryAt{At::any, At::start, At::end, At::whole};
constexpr std::array kEveryOf{Of::word, Of::prefix, Of::suffix, Of::factor};

// Which kinds of piece `word` is, by letting up to `margin` wildcards stand on either side.
std::map<Of, bool> kinds_of_piece(const Pattern& pattern, const std::string& word,
                                  std::size_t margin) {
  std::string wildcards;
  for (std::size_t i = 0; i < margin; ++i) utf8::append(wildcards, kWildcard);
  const IntervalTable table(pattern, wildcards + word + wildcards);
  std::map<Of, bool> kinds;
  for (std::size_t before = 0; before <= margin; ++before) {
    for (std::size_t after = 0; after <= margin; ++after) {
      const bool matches = table.matches(margin - before, margin + word.size() + after);
      kinds[Of::word] |= matches && before == 0 && after == 0;
      kinds[Of::prefix] |= matches && before == 0;
      kinds[Of::suffix] |= matches && after == 0;
      kinds[Of::factor] |= matches;
    }
  }
  return kinds;
}

void expect_all_twelve_questions(const Pattern& pattern, std::size_t margin, const Strings& texts) {
  std::map<std::string, std::map<Of, bool>, std::less<>> kinds;
  for (const std::string& text : texts) kinds[text] = kinds_of_piece(pattern, text, margin);
  for (const Of of : kEveryOf) {
    for (const At at : kEveryAt) {
      EveryEngine engines(pattern, {.at = at, .of = of});
      for (const std::string& text : texts) {
        const auto maximal = maximal_pieces(text, at, [&](std::size_t start, std::size_t end) {
          return kinds.at(text.substr(start, end - start)).at(of);
        });
        ASSERT_EQ(engines.dissent(text, maximal), std::nullopt)
            << pattern.source() << " on '" << text << "', at " << int(at) << ", of " << int(of);
      }
    }
  }
}

TEST(Reference, EverySmallPatternOnEverySmallText) {
  const Strings texts = all_words("ab", 4);
  for (const std::string& source : all_rpn_patterns("ab10", 5)) {
    ASSERT_NO_FATAL_FAILURE(
        expect_all_twelve_questions(Pattern(source, {.syntax = Syntax::rpn}), 3, texts));
  }
}

TEST(Reference, LargerPatternsOnEverySmallText) {
  Random random(1);
  const Strings texts = all_words("abc", 4);
  for (int round = 0; round < 60; ++round) {
    Strings operands;
    for (int i = 0; i < 7; ++i) operands.push_back(random.pick(Strings{"a", "b", "c", "a*", "1"}));
    while (operands.size() > 1) {
      const std::string right = operands.back();
      operands.pop_back();
      operands[random.below(operands.size())] +=
          right + random.pick(Strings{".", ".", "+", ".*", "+*"});
    }
    ASSERT_NO_FATAL_FAILURE(
        expect_all_twelve_questions(Pattern(operands[0], {.syntax = Syntax::rpn}), 7, texts));
  }
}

TEST(Reference, AssertionsUnicodeAndInvalidBytes) {
  const Strings atoms{"a", "b", " ",   "я",   "😀",     ".",      "(?s:.)", "[^a]",   "\\w", "\\n",
                      "^", "$", "\\b", "\\B", "(?m:^)", "(?m:$)", "\\pL",   "(?i:Я)", "()"};
  const Strings pieces{"a", "a", "b", " ", "я", "😀", "\n", "\xFF", "\xD1", "\x8F", "€"};
  Random random(2);
  std::array<std::uint64_t, kEveryFilter.size()> filtered{};
  for (int round = 0; round < 1000; ++round) {
    const Pattern pattern(random.regex(atoms, 1 + random.below(6)));
    const At at = random.one_in(2) ? At::any : random.pick(kEveryAt);
    EveryEngine engines(pattern, {.at = at});
    for (int i = 0; i < 8; ++i) {
      const std::string text = random.text(pieces, random.below(12));
      const IntervalTable table(pattern, text);
      const auto maximal = maximal_pieces(
          text, at, [&](std::size_t start, std::size_t end) { return table.matches(start, end); });
      ASSERT_EQ(engines.dissent(text, maximal), std::nullopt)
          << pattern.source() << " on " << ::testing::PrintToString(text) << ", at " << int(at);
    }
    for (std::size_t i = 0; i < filtered.size(); ++i) {
      filtered[i] += engines.bytes_read(kEveryFilter[i].second);
    }
  }
  for (const std::uint64_t bytes : filtered) EXPECT_GT(bytes, 1000) << "a filter has hardly run";
}

TEST(Reference, AssertionsOnlyShapeTheLanguageOfPieces) {
  EXPECT_EQ(longest(Pattern("^abc$"), "xxbcx", {.of = Of::factor}), (Match{2, 4, 2}));
  EXPECT_EQ(longest(Pattern("\\bcat\\b"), "scats", {.of = Of::prefix}), (Match{1, 4, 3}));
  EXPECT_EQ(longest(Pattern("a\\bb|c"), "ab", {.of = Of::factor}), (Match{0, 0, 0}));
  EXPECT_EQ(longest(Pattern("a^b"), "ab", {.of = Of::suffix}), std::nullopt);
}

}  // namespace
}  // namespace regmax::testing
