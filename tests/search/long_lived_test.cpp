// What a search does over time: it can be cancelled, and it recovers from a hard text.

#include <gtest/gtest.h>

#include <ctime>
#include <functional>

#include "regmax/regmax.hpp"
#include "search/text_search.hpp"
#include "support/generators.hpp"
#include "support/printing.hpp"

namespace regmax::testing {
namespace {

// The longest that `call` goes without asking, in seconds of processor time, before it is cancelled
// at the `last`th time. A loaded machine stretches no such second.
double longest_silence(int last, const std::function<void()>& call) {
  std::clock_t asked = std::clock();
  std::clock_t longest = 0;
  const CancelScope scope([&] {
    longest = std::max(longest, std::clock() - asked);
    asked = std::clock();
    return --last == 0;
  });
  try {
    call();
    ADD_FAILURE() << "the call was not cancelled";
  } catch (const Error& error) {
    EXPECT_EQ(error.kind(), ErrorKind::cancelled);
  }
  return static_cast<double>(longest) / CLOCKS_PER_SEC;
}

#ifdef NDEBUG
constexpr double kMaxSilence = 0.1;
#else
constexpr double kMaxSilence = 2;
#endif

TEST(Cancelling, EndsASearchOnAnyEngineAndLeavesTheSearcherUsable) {
  const std::string text = Random(41).text({"a", "b"}, 6'000'000);
  for (const char* source : {"[ab]+", "(a[ab]{20}b)+", "(a[ab]{900}b)+", "a(?=[ab]{300}x)|b"}) {
    Searcher searcher{Pattern(source)};
    EXPECT_LT(longest_silence(20, [&] { static_cast<void>(searcher.longest(text)); }), kMaxSilence)
        << source;
    const std::string_view part = std::string_view(text).substr(0, 1000);
    EXPECT_EQ(searcher.all(part), Searcher(Pattern(source)).all(part)) << source;
  }
}

TEST(Cancelling, EndsTheBuildingOfAnAutomaton) {
  for (const char* source : {"\\b(ab|c?){300000}$", "~([ab]*a[ab]{24})", "(?<=a[ab]{24})c"}) {
    const Pattern pattern(source, {.boolean = true});
    EXPECT_LT(longest_silence(200, [&] { const Searcher searcher(pattern); }), kMaxSilence)
        << source;
  }
}

TEST(Cancelling, AnOuterScopeIsHeardAndAnEndedOneIsNot) {
  {
    const CancelScope outer([] { return true; });
    const CancelScope inner([] { return false; });
    EXPECT_THROW(CancelScope::poll(), Error);
  }
  EXPECT_NO_THROW(CancelScope::poll());
}

TEST(Recovery, AnEasyTextAfterAHardOneIsReadByTheDfa) {
  detail::TextSearch search(Pattern("[ab]*a[ab]{20}b"), {}, {.skip_windows = false});
  const auto bytes_off_the_dfa = [&](std::string_view text) {
    const std::uint64_t before = search.work().bits;
    search.start();
    search.scan(text, /*is_last=*/true);
    return search.work().bits - before;
  };
  const std::string easy = Random(42).text({"b", "ab ", " "}, 50);
  EXPECT_GT(bytes_off_the_dfa(Random(43).text({"a", "b"}, 300'000)), 250'000);
  EXPECT_EQ(bytes_off_the_dfa(std::string(100'000, 'b')), 0);

  // Many short ones take longer, since none shows much.
  Random random(44);
  for (int line = 0; line < 3000; ++line) bytes_off_the_dfa(random.text({"a", "b"}, 100));
  EXPECT_GT(bytes_off_the_dfa(easy), 0);
  for (int line = 0; line < 30'000; ++line) bytes_off_the_dfa(easy);
  EXPECT_EQ(bytes_off_the_dfa(easy), 0);
}

}  // namespace
}  // namespace regmax::testing
