// Small questions end within the plain search's first turn, so these call each shortcut by name.

#include <fmt/format.h>

#include "language/enumeration.hpp"
#include "language/rewrite/cases.hpp"
#include "language/rewrite/simplify.hpp"
#include "language/words/guided_search.hpp"
#include "language/words/plain_search.hpp"

namespace regmax::testing {
namespace {

using detail::Allowance;
using detail::Counter;
using detail::Direction;
using detail::WordQuestion;

// Counts of one body side by side or nested, and alternatives that start, end or are alike.
Pattern pattern_to_rewrite(Random& random, const std::string& shared) {
  const Strings atoms{"a",     "a{2}",  "a{2,3}", "[ab]", "[ab]*", "[ab-]*", "[ab-]{2,4}",
                      "(ab)+", "(ab)?", "b",      "^",    "$",     shared,   shared};
  const auto part = [&] { return random.regex(atoms, 1 + random.below(3)); };
  if (random.one_in(2)) return Pattern(part());
  const std::string around = random.pick(Strings{"", "a", "[ab-]*"});
  const std::string first = part();
  return Pattern(fmt::format("{0}({1}|{2}|{3}){0}", around, first, shared, part()));
}

WordQuestion random_question(Random& random) {
  const std::string shared = "(" + random.regex(kPlainAtoms, 2) + ")";
  const auto operand = [&] {
    return random.one_in(2) ? random_pattern(random, 4) : pattern_to_rewrite(random, shared);
  };
  WordQuestion question{{operand()}};
  while (random.one_in(3)) question.matching.push_back(operand());
  while (random.one_in(2)) question.not_matching.push_back(operand());
  if (random.one_in(3)) question.lengths.min = random.below(9);
  if (random.one_in(5)) question.lengths.max = random.below(9);
  return question;
}

std::string describe(const WordQuestion& question) {
  std::string text = fmt::format("{} to {}", question.lengths.min, question.lengths.max);
  for (const Pattern& other : question.matching) text += fmt::format(" and {}", other.source());
  for (const Pattern& other : question.not_matching) text += fmt::format(" not {}", other.source());
  return text;
}

std::optional<std::string> plain_word(const WordQuestion& question) {
  const std::optional<Word> word =
      plain_search(automata_of(question), question, Allowance::last_resort(kDefaultMaxMemory)).word;
  return word ? word->text : std::nullopt;
}

bool answers(const WordQuestion& question, const std::string& word) {
  const auto matches = [&](const Pattern& pattern) { return in_language(pattern, word); };
  return word.size() >= question.lengths.min && word.size() <= question.lengths.max &&
         std::ranges::all_of(question.matching, matches) &&
         std::ranges::none_of(question.not_matching, matches);
}

TEST(Shortcuts, RewritingKeepsEveryWord) {
  Random random(13);
  const Strings tried = all_words("ab-", 4);
  int split = 0;
  for (int i = 0; i < 500; ++i) {
    const WordQuestion question = random_question(random);
    SCOPED_TRACE(describe(question));
    const std::vector<WordQuestion> cases = cases_of(question, 1 + random.below(8));
    const WordQuestion simple = with_smaller_operands(question);
    ASSERT_EQ(plain_word(simple), plain_word(question));
    for (const std::string& word : tried) {
      const bool expected = answers(question, word);
      ASSERT_EQ(answers(simple, word), expected) << word;
      ASSERT_EQ(std::ranges::any_of(cases, [&](const auto& one) { return answers(one, word); }),
                expected)
          << word;
    }
    split += cases.size() > 1 ? 1 : 0;
  }
  EXPECT_GT(split, 25);
}

TEST(Shortcuts, CountsAreJoinedOnlyWhereTheyLeaveNoGap) {
  Strings counts;
  for (int min = 0; min <= 3; ++min) {
    counts.push_back(fmt::format("{{{},}}", min));
    for (int max = min; max <= 4; ++max) counts.push_back(fmt::format("{{{},{}}}", min, max));
  }
  for (const std::string& first : counts) {
    for (const std::string& second : counts) {
      for (const char* form : {"((ab){}){}", "(ab){}(ab){}"}) {
        const Pattern pattern(fmt::format(fmt::runtime(form), first, second));
        const Pattern simple = detail::with_smaller_operands({{pattern}}).matching.front();
        ASSERT_FALSE(plain_word({{pattern}, {simple}})) << pattern.source();
        ASSERT_FALSE(plain_word({{simple}, {pattern}})) << pattern.source();
      }
    }
  }
}

TEST(Shortcuts, TheGuidedSearchAgreesWithThePlainOne) {
  Random random(14);
  int answered = 0;
  for (int i = 0; i < 4000; ++i) {
    WordQuestion question = random_question(random);
    if (random.one_in(8)) question.counters.push_back(Counter::modulo(U"a", 3, random.below(3)));
    if (random.one_in(8)) question.counters.push_back(Counter::exactly(U"b", random.below(3)));
    if (random.one_in(8))
      question.counters.push_back(Counter::run(U"aba", 1, random.pick(kPlaces)));
    SCOPED_TRACE(describe(question));
    detail::Automata automata = automata_of(question);
    for (const Counter& counter : question.counters) {
      automata.accepting.push_back(counter.automaton());
    }
    const auto search = [&](const detail::Automata& of, Direction direction) {
      return guided_search(of, question.lengths, direction, Allowance::trial(1 << 30, 1 << 30));
    };
    const std::optional<std::string> expected = plain_word(question);
    const detail::Finding forward = search(automata, Direction::forward);
    const detail::Finding backward = search(reversed(automata), Direction::backward);
    ASSERT_TRUE(forward.is_known && backward.is_known);
    ASSERT_EQ(forward.word ? forward.word->text : std::nullopt, expected);
    ASSERT_EQ(backward.word.has_value(), expected.has_value());
    if (!expected) continue;
    ASSERT_EQ(backward.word->length, expected->size());
    ASSERT_TRUE(answers(question, backward.word->text.value()));
    ++answered;
  }
  EXPECT_GT(answered, 1000);
}

// Short of steps, they also go without the simulation.
TEST(Shortcuts, ASearchThatGivesUpClaimsNothing) {
  Random random(15);
  std::array<int, 2> seen{};
  for (int i = 0; i < 4000; ++i) {
    const WordQuestion question = random_question(random);
    SCOPED_TRACE(describe(question));
    const detail::Automata automata = automata_of(question);
    const std::optional<std::string> expected = plain_word(question);
    const auto trial = [&] { return Allowance::trial(random.below(3000), 1 << 30); };
    for (const detail::Finding& finding :
         {plain_search(automata, question, trial()),
          guided_search(automata, question.lengths, Direction::forward, trial())}) {
      ++seen[finding.is_known ? 1 : 0];
      if (!finding.is_known) continue;
      ASSERT_EQ(finding.word.has_value(), expected.has_value());
      ASSERT_TRUE(!expected || finding.word->length == expected->size());
      ASSERT_TRUE(!finding.is_most_readable || finding.word->text == expected);
    }
  }
  EXPECT_GT(std::ranges::min(seen), 1000);
}

}  // namespace
}  // namespace regmax::testing
