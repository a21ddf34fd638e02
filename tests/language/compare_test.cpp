#include <fmt/format.h>

#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

TEST(Compare, AgreesWithEnumeration) {
  Random random(7);
  std::array<int, 5> seen{};
  for (int i = 0; i < 400 && !HasFailure(); ++i) {
    const Pattern left = random_pattern(random, 4);
    const Pattern right = random_pattern(random, 4);
    SCOPED_TRACE(::testing::Message() << left.source() << ' ' << right.source());
    const auto check = [&](const std::optional<Word>& found, bool in_left, bool in_right) {
      const std::optional<std::string> first = expect_shortest(found, [&](const std::string& word) {
        return in_language(left, word) == in_left && in_language(right, word) == in_right;
      });
      EXPECT_TRUE(!first || (found && found->text == first)) << *first;
    };
    const auto [relation, only_left, only_right, both] = compare(left, right);
    check(only_left, true, false);
    check(only_right, false, true);
    check(both, true, true);
    const std::array holds{!only_left && !only_right, !only_left, !only_right, !both, true};
    EXPECT_EQ(static_cast<int>(relation), std::ranges::find(holds, true) - holds.begin());
    ++seen[static_cast<std::size_t>(relation)];
  }
  EXPECT_GT(std::ranges::min(seen), 5);
}

TEST(Compare, LawsOfRegularExpressionsHold) {
  Random random(8);
  for (int i = 0; i < 300; ++i) {
    const std::string x = "(" + random.regex(kPlainAtoms, 4) + ")";
    const std::string y = "(" + random.regex(kPlainAtoms, 4) + ")";
    const auto equal = [](const std::string& left, const std::string& right) {
      return compare(Pattern(left), Pattern(right)).relation == Relation::equal;
    };
    ASSERT_TRUE(equal(fmt::format("({0}|{1})*", x, y), fmt::format("({0}*{1})*{0}*", x, y)));
    ASSERT_TRUE(equal(fmt::format("{0}({1}{0})*", x, y), fmt::format("({0}{1})*{0}", x, y)));
  }
}

TEST(Compare, AntichainsAvoidExponentialSubsets) {
  const auto compared = [](const char* left, const char* right) {
    return compare(Pattern(left), Pattern(right), {.max_memory = 32 << 20});
  };
  EXPECT_EQ(compared(".*a.{30}", ".*").relation, Relation::subset);
  EXPECT_EQ(compared(".*a.{30}", ".*.*a.{30}").relation, Relation::equal);
  EXPECT_EQ(compared("[ab]*a[ab]{20}", "(a|b)*a(a|b){20}").relation, Relation::equal);
  EXPECT_EQ(compared("(a{1,1000})+", ".*a").relation, Relation::subset);

  // The shortest difference lies behind words that pruning has dropped.
  const Comparison deep = compared("[ab]*a[ab]{20}", "[ab]*a[ab]{19}b|[ab]*aa[ab]{18}a");
  EXPECT_EQ(deep.relation, Relation::superset);
  EXPECT_EQ(deep.only_left.value().length, 21);
  EXPECT_TRUE(in_language(Pattern("ab[ab]{18}a"), deep.only_left->text.value()));
}

TEST(Compare, LongListsOfWords) {
  Random random(9);
  std::string left = "left";
  std::string right = "right";
  for (int i = 0; i < 5000; ++i) {
    left += '|' + random.text({"a", "b", "c", "é"}, 12) + 'x';
    right += '|' + random.text({"a", "b", "c", "é"}, 12) + 'y';
  }
  const Comparison result = compare(Pattern(left), Pattern(right), {.max_memory = 16 << 20});
  EXPECT_EQ(result.relation, Relation::disjoint);
  EXPECT_EQ(result.only_right.value().text, "right");
}

TEST(Compare, WordsAreReadable) {
  EXPECT_EQ(compare(Pattern("(?s).{3}"), Pattern(".*x")).only_left.value().text, "aaa");
  EXPECT_EQ(compare(Pattern(R"(\pL+)"), Pattern(R"(\w+)")).only_left.value().text, "À");
}

TEST(Compare, RunningOutIsAnError) {
  const Pattern left(kHardPart);
  const Pattern right(kHardWhole);
  EXPECT_EQ(failure_of([&] { return compare(left, right, {.max_memory = 4 << 20}); }),
            ErrorKind::memory_limit);
  EXPECT_EQ(compare(right, right, {.max_memory = 4 << 20}).relation, Relation::equal);
}

}  // namespace
}  // namespace regmax::testing
