// Kinds of question that are answered within a small budget. `word_of` and `compared` also assert
// that the plain search alone runs out of it.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdlib>

#include "language/enumeration.hpp"
#include "language/words/plain_search.hpp"

namespace regmax::testing {
namespace {

constexpr std::uint64_t kSmallBudget = 32 << 20;
constexpr std::string_view kLowerCase = "abcdefghijklmnopqrstuvwxyz";

// Steps are counted alike in every build, so a sanitizer, which would be slow, need not count them.
bool defeats_plain_search(const detail::WordQuestion& question,
                          std::uint64_t max_memory = kSmallBudget) try {
  if (std::getenv("REGMAX_SANITIZED") != nullptr) return true;
  plain_search(automata_of(question), question, detail::Allowance::last_resort(max_memory));
  return false;
} catch (const Error& error) {
  return error.kind() == ErrorKind::memory_limit || error.kind() == ErrorKind::state_limit;
}

std::optional<std::string> word_of(const Strings& matching, const Strings& not_matching = {},
                                   std::uint64_t max_memory = kSmallBudget) {
  ShortestOptions options{.max_memory = max_memory};
  for (const std::string& source : matching) options.matching.emplace_back(source);
  for (const std::string& source : not_matching) options.not_matching.emplace_back(source);
  EXPECT_TRUE(defeats_plain_search({options.matching, options.not_matching}, max_memory))
      << matching.front();
  const std::optional<Word> word = shortest(Pattern("(?s).*"), options);
  return word ? word->text : std::nullopt;
}

Comparison compared(const std::string& left_source, const std::string& right_source,
                    PatternOptions options = {}) {
  options.max_memory = kSmallBudget;
  const Pattern left(left_source, options);
  const Pattern right(right_source, options);
  EXPECT_TRUE(defeats_plain_search({{left}, {right}}) || defeats_plain_search({{right}, {left}}))
      << left_source;
  return compare(left, right, {.max_memory = kSmallBudget});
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
  EXPECT_TRUE(defeats_plain_search({{Pattern(intersection, options)}}));
  EXPECT_EQ(shortest(Pattern(intersection, options)).value().text, "acbdefghijklmnopqrstuvwxyz");
  options.unanchored = true;
  EXPECT_TRUE(defeats_plain_search({{Pattern("^" + lookaheads + ".*$", options)}}));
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
    EXPECT_EQ(compared("^.{0,100000}$", "^.{0,50000}.{0,50000}$", options).relation,
              Relation::equal);
    // This one is easy, and shows that the dollar keeps its meaning.
    EXPECT_EQ(compare(Pattern("^a+$", options), Pattern(R"(^a+\Z)", options),
                      {.max_memory = kSmallBudget})
                  .relation,
              unanchored ? Relation::superset : Relation::equal);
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

// The plain search copes with this one too, because common prefixes are merged for it.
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
  const Comparison lists =
      compare(Pattern(longer), Pattern(fmt::format(".*{}.*", fmt::join(rules, ".*|.*"))),
              {.max_memory = kSmallBudget});
  EXPECT_EQ(lists.relation, Relation::superset);
  EXPECT_EQ(lists.only_left.value().text, "xaorg/y");
}

// The plain search does answer this one. Its word is what release 0.1 printed, though `ab` and
// thirty `a` read better.
TEST(Hard, WitnessesAreStillThoseOfThePlainSearch) {
  const Comparison shifted =
      compare(Pattern("[ab]*a[ab]{30}"), Pattern("[ab]*a[ab]{31}"), {.max_memory = kSmallBudget});
  EXPECT_EQ(shifted.only_right.value().text, "a" + repeated("b", 30) + "a");
}

}  // namespace
}  // namespace regmax::testing
