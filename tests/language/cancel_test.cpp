#include <ctime>
#include <functional>
#include <utility>

#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

// Processor time, which a busy machine does not stretch.
double seconds_used() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

#if defined(NDEBUG) && !defined(_GLIBCXX_ASSERTIONS)
constexpr double kLongestSilence = 0.1;
#else
constexpr double kLongestSilence = 1;  // Checked builds are that much slower.
#endif

// Lets `question` run for a while, and times each wait for a poll and then for the error.
void expect_prompt(const std::function<void()>& question) {
  const double start = seconds_used();
  double last = start;
  double longest = 0;
  const auto note = [&] {
    const double now = seconds_used();
    longest = std::max(longest, now - std::exchange(last, now));
  };
  const CancelScope scope([&] {
    note();
    return last - start > 0.15;
  });
  EXPECT_EQ(failure_of(question), ErrorKind::cancelled);
  note();
  EXPECT_LT(longest, kLongestSilence);
}

TEST(Cancel, QuestionsThatExplode) {
  const Pattern part(kHardPart);
  const Pattern whole(kHardWhole);
  const WordOptions outside{.not_matching = {whole}};
  expect_prompt([&] { static_cast<void>(compare(part, whole)); });
  expect_prompt([&] { static_cast<void>(shortest(part, {.not_matching = {whole}})); });
  expect_prompt([&] { static_cast<void>(count(part, outside)); });
  expect_prompt([&] { static_cast<void>(sample(part, 0, outside)); });
  expect_prompt([&] { static_cast<void>(words(part, outside).next()); });
  expect_prompt([] { static_cast<void>(max_run(Pattern(".{50000}"), repeated("ab", 5000))); });
}

TEST(Cancel, LongNumbersAndLists) {
  expect_prompt([] { static_cast<void>(count(Pattern(".{120000}"))); });
  for (const bool draws : {false, true}) {
    expect_prompt([&] {
      Words list = draws ? sample(Pattern(".{9}"), 0) : words(Pattern(".{9}"));
      while (list.next() != nullptr) continue;
    });
  }
}

TEST(Cancel, HugePatterns) {
  const Pattern unrolled("^(a|bc){2400000}");
  const Pattern written(repeated("(a|bc)", 1'500'000));
  for (const Pattern& pattern : {unrolled, written}) {
    expect_prompt([&] { static_cast<void>(info(pattern)); });
    expect_prompt([&] { static_cast<void>(max_run(pattern, "ab")); });
    expect_prompt([&] { static_cast<void>(compare(pattern, Pattern("a*"))); });
    expect_prompt([&] { static_cast<void>(count(pattern)); });
  }
  expect_prompt(
      [] { static_cast<void>(explain_runs(Pattern("a{500000}" + repeated("b", 200)), "ab")); });
}

}  // namespace
}  // namespace regmax::testing
