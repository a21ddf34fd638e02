#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

std::string count_of(const std::string& source, const WordOptions& options = {}) {
  return count(Pattern(source), options).count.value_or("inf");
}

TEST(Count, IsOfWordsNotPaths) {
  EXPECT_EQ(count_of("(a|a|aa){0,50}"), "101");
  EXPECT_EQ(count_of("(?s)."), "1112064");
  EXPECT_EQ(count_of(R"(\d{2000})"), "1" + repeated("0", 2000));
  EXPECT_EQ(count_of(R"(\d{0,1200}|x\d{1200})"), "2" + repeated("1", 1200));
}

TEST(Count, ExponentialAutomataAreSpared) {
  EXPECT_EQ(count_of("[ab]*a[ab]{30}"), "inf");
  EXPECT_EQ(count_of("[ab]*a[ab]{30}c[ab]{30}a[ab]*", {.min_length = 1'000'000'000}), "inf");
  EXPECT_EQ(count_of("[ab]*a[ab]{30}", {61, 61}), std::to_string(1ULL << 60));
  EXPECT_EQ(count_of("a*", {.not_matching = {Pattern("aaa+")}}), "3");
}

TEST(Count, HugeLengthsAreNotWalked) {
  constexpr std::uint64_t kHuge = 1'000'000'000'000;
  EXPECT_EQ(count_of("a{1000000000000}"), "1");
  EXPECT_EQ(count_of("a*b*", {.max_length = kHuge - 1}), "500000000000500000000000");
  EXPECT_EQ(count_of("(aa)*", {kHuge + 1, kHuge + 1}), "0");
  EXPECT_EQ(count_of("a{0,300}b{0,300}", {.max_length = kHuge}), "90601");
  EXPECT_EQ(
      failure_of([&] { return count_of("[ab]*", {.max_length = kHuge, .max_memory = 1 << 24}); }),
      ErrorKind::memory_limit);
  EXPECT_EQ(failure_of([] { return count_of("a*", {.max_length = ~0ULL}); }), ErrorKind::limit);
}

// The bound that an operand with no cycle sets keeps the matrix from being squared.
TEST(Count, SquaringAgreesWithWalking) {
  Random random(12);
  const Pattern bound("[ab-]{0,4099}[abc-]?");
  for (int i = 0; i < 30; ++i) {
    const std::string source = "(" + random.regex(kPlainAtoms, 1 + random.below(3)) + ")*";
    const std::uint64_t least = random.below(4100);
    ASSERT_EQ(count_of(source, {least, 4100}), count_of(source, {least, 4100, {bound}})) << source;
  }
}

}  // namespace
}  // namespace regmax::testing
