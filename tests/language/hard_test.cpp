// Kinds of question on which the plain search runs out of many times this budget.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

constexpr std::uint64_t kSmallBudget = 32 << 20;
constexpr std::string_view kLowerCase = "abcdefghijklmnopqrstuvwxyz";

std::optional<std::string> word_of(const Strings& matching, const Strings& not_matching = {},
                                   std::uint64_t max_memory = kSmallBudget) {
  ShortestOptions options{.max_memory = max_memory};
  for (const std::string& source : matching) options.matching.emplace_back(source);
  for (const std::string& source : not_matching) options.not_matching.emplace_back(source);
  const std::optional<Word> word = shortest(Pattern("(?s).*"), options);
  return word ? word->text : std::nullopt;
}

Comparison compared(const std::string& left, const std::string& right) {
  return compare(Pattern(left), Pattern(right), {.max_memory = kSmallBudget});
}

TEST(Hard, ManyThingsThatAWordMustHold) {
  Strings rules;
  for (const char letter : kLowerCase) rules.push_back(fmt::format("(.*{}){{2}}.*", letter));
  EXPECT_EQ(word_of(rules, {".*(aa|bb|cc).*"}).value().substr(0, 8), "ababcdcd");
  rules.emplace_back(".{0,51}");
  EXPECT_FALSE(word_of(rules));
}

TEST(Hard, LookaheadsAndIntersectionsAreTakenApart) {
  std::string lookaheads;
  std::string intersection = "~(.*ab.*)";
  for (const char letter : kLowerCase) {
    lookaheads += fmt::format("(?=.*{})", letter);
    intersection += fmt::format("&.*{}.*", letter);
  }
  const Comparison rules = compared("^" + lookaheads + ".{8,}$", lookaheads + R"((?=.*\d).*)");
  EXPECT_EQ(rules.relation, Relation::superset);
  EXPECT_EQ(rules.only_left.value().text, kLowerCase);

  PatternOptions options;
  options.boolean = true;
  options.max_memory = kSmallBudget;
  EXPECT_EQ(shortest(Pattern(intersection, options)).value().text, "acbdefghijklmnopqrstuvwxyz");
  options.unanchored = true;
  EXPECT_EQ(first_of(words(Pattern("^" + lookaheads + ".*$", options)), 1).at(0), kLowerCase);
}

TEST(Hard, BoundsOnTheLength) {
  EXPECT_FALSE(word_of({R"([a-z.]{1,64}@([a-z]{1,63}\.){1,8}[a-z]{2,63})", ".{1,254}"},
                       {"[^@]{1,64}@[^@]{1,253}"}, 4 * kSmallBudget));
  EXPECT_FALSE(word_of({R"([a-z]{0,5000}\w{0,5000})"}, {R"(\w{0,10000})"}));
  EXPECT_EQ(word_of({".{3,1000000000}", "b+"}), "bbb");
  EXPECT_EQ(compared("x.{0,100000}", "x.{0,50000}(.{0,500}){100}").relation, Relation::equal);
}

TEST(Hard, PythonsDollarIsNoObstacle) {
  for (const bool unanchored : {false, true}) {
    const PatternOptions options{.syntax = Syntax::python, .unanchored = unanchored};
    const auto relation = [&](std::string_view left, std::string_view right) {
      return compare(Pattern(left, options), Pattern(right, options), {.max_memory = kSmallBudget})
          .relation;
    };
    EXPECT_EQ(relation("^.{0,100000}$", "^.{0,50000}.{0,50000}$"), Relation::equal);
    EXPECT_EQ(relation("^a+$", R"(^a+\Z)"), unanchored ? Relation::superset : Relation::equal);
  }
}

TEST(Hard, QuestionsThatAreEasyBackwards) {
  EXPECT_EQ(compared("[ab]*(a[ab]{30}|b[ab]{30})", "[ab]{31,}").relation, Relation::equal);
  EXPECT_FALSE(word_of({"[ab]{31}[abc]{31}"},
                       {".*a[abc]{30}a.{10}", ".*a[abc]{30}[bc].{10}", ".*b[abc]{41}"}));
}

TEST(Hard, BoundedGaps) {
  EXPECT_FALSE(word_of({".{0,150}foo.{0,150}", ".{0,150}bar.{0,150}", ".{0,150}baz.{0,150}"},
                       {".*(bar.*baz|baz.*bar).*"}));
  EXPECT_FALSE(word_of({".*a.{0,60}b.{0,60}c.*"}, {".*a.{0,121}c.*"}));
  EXPECT_EQ(word_of({".*a.{0,60}b.{0,60}c.*"}, {".*a.{0,120}c.*"}).value().size(), 123);
}

TEST(Hard, ListsOfRules) {
  Random random(16);
  const Strings letters{"a", "b", "c", "d", "e", "f", "g", "h"};
  Strings rules;
  for (int i = 0; i < 500; ++i) {
    const std::string host = random.text(letters, 7);
    rules.push_back(fmt::format(R"({}\.com/.*{})", host, random.text(letters, 4)));
  }
  const std::string longer = fmt::format(".*(x.org/.*y|{}).*", fmt::join(rules, "|"));
  std::ranges::reverse(rules);
  const Comparison lists = compared(longer, fmt::format(".*{}.*", fmt::join(rules, ".*|.*")));
  EXPECT_EQ(lists.relation, Relation::superset);
  EXPECT_EQ(lists.only_left.value().text, "xaorg/y");
}

// What release 0.1 printed, though `ab` and thirty `a` read better.
TEST(Hard, WitnessesAreStillThoseOfThePlainSearch) {
  EXPECT_EQ(compared("[ab]*a[ab]{30}", "[ab]*a[ab]{31}").only_right.value().text,
            "a" + repeated("b", 30) + "a");
}

}  // namespace
}  // namespace regmax::testing
