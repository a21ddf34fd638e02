#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

std::optional<std::uint64_t> run_in(std::string_view word, std::string_view unit, At at) {
  for (std::size_t count = word.size() / unit.size() + 1; count-- > 0;) {
    if (has_run(word, unit, count, at)) return count;
  }
  return std::nullopt;
}

Strings members_among(const Strings& words, const Pattern& pattern) {
  Strings members;
  std::ranges::copy_if(words, std::back_inserter(members),
                       [&](const std::string& word) { return in_language(pattern, word); });
  return members;
}

void expect_pump(const Pattern& pattern, std::string_view unit, At at, const Pump& pump) {
  std::optional<std::uint64_t> previous;
  for (std::size_t loops = 0; loops < 4; ++loops) {
    const std::string word = pump.prefix + repeated(pump.loop, loops) + pump.suffix;
    EXPECT_TRUE(in_language(pattern, word)) << word;
    const std::optional<std::uint64_t> run = run_in(word, unit, at);
    EXPECT_GT(run, previous) << word;
    previous = run;
  }
}

// The evidence proves that the answer is reached, and `members` that it is not passed.
MaxRun checked_max_run(const Pattern& pattern, std::string_view unit, At at,
                       const Strings& members) {
  SCOPED_TRACE(::testing::Message() << pattern.source() << ' ' << unit << ' ' << int(at));
  MaxRun answer = max_run(pattern, unit, {.at = at});
  EXPECT_EQ(answer.pump.has_value(), answer.unbounded);
  EXPECT_EQ(answer.witness.has_value(), answer.run.has_value());
  if (answer.pump) {
    EXPECT_FALSE(answer.run);
    expect_pump(pattern, unit, at, *answer.pump);
    return answer;
  }
  if (answer.witness) {
    EXPECT_TRUE(in_language(pattern, *answer.witness)) << *answer.witness;
    EXPECT_EQ(run_in(*answer.witness, unit, at), answer.run) << *answer.witness;
  }
  for (const std::string& word : members) {
    const std::optional<std::uint64_t> run = run_in(word, unit, at);
    EXPECT_LE(run, answer.run) << word;
    EXPECT_FALSE(run && run == answer.run && word.size() < answer.witness->size()) << word;
  }
  return answer;
}

TEST(MaxRun, EverySmallPattern) {
  const Strings words = all_words("ab", 4);
  for (const std::string& source : all_rpn_patterns("ab10", 6)) {
    const Pattern pattern(source, {.syntax = Syntax::rpn});
    const Strings members = members_among(words, pattern);
    for (const At at : kPlaces) {
      for (const char* unit : {"a", "ab", "aa"}) checked_max_run(pattern, unit, at, members);
    }
    if (HasFailure()) return;
  }
}

TEST(MaxRun, RandomPatternsAndUnits) {
  Random random(1);
  for (int i = 0; i < 300 && !HasFailure(); ++i) {
    const Pattern pattern = random_pattern(random, 6);
    const Strings members = members_among(short_words(), pattern);
    for (const char* unit : {"a", "-", "aa", "ab", "ba", "aba"}) {
      for (const At at : kPlaces) checked_max_run(pattern, unit, at, members);
    }
  }
}

TEST(MaxRun, TheFoldAgreesWithTheAutomaton) {
  Random random(2);
  for (int i = 0; i < 3000; ++i) {
    const std::string source = random.regex(kPlainAtoms, 1 + random.below(12));
    SCOPED_TRACE(source);
    const Pattern plain(source);
    const Pattern anchored("^(?:" + source + ")");
    for (const At at : kPlaces) {
      const MaxRun folded = max_run(plain, "a", {.at = at});
      const MaxRun searched = max_run(anchored, "a", {.at = at});
      ASSERT_EQ(folded.run, searched.run);
      ASSERT_EQ(folded.unbounded, searched.unbounded);
      ASSERT_EQ(folded.witness.value_or("").size(), searched.witness.value_or("").size());
    }
  }
}

TEST(MaxRun, APumpGrowsPastALongerRunElsewhere) {
  for (const char* source :
       {"aaaaba*", "(aaa)*baaaaaaa", "^aaaaba*", "a{9}b(aa)*a", "a{6}b(aa)+"}) {
    for (const char* unit : {"a", "aa", "aaa"}) {
      EXPECT_TRUE(checked_max_run(Pattern(source), unit, At::any, {}).unbounded);
    }
  }
  EXPECT_TRUE(checked_max_run(Pattern("(aba){3}-ab(aab)*"), "aba", At::any, {}).unbounded);
}

TEST(MaxRun, UnitsBeyondAscii) {
  EXPECT_EQ(max_run(Pattern("[а-я]{7}"), "да").witness, "дададаа");
  EXPECT_EQ(max_run(Pattern("x.{2}"), "😀").witness, "x😀😀");
  EXPECT_TRUE(checked_max_run(Pattern("ééé-é*"), "é", At::any, {}).unbounded);
  for (const char* unit : {"", "\xFF", "a\xC3"}) {
    EXPECT_EQ(failure_of([&] { return max_run(Pattern("a"), unit); }), ErrorKind::argument);
  }
}

TEST(MaxRun, CountsAreNotUnrolled) {
  const MaxRun huge = max_run(Pattern("(a{100000}){100000}b"), "a");
  EXPECT_EQ(huge.run, 10'000'000'000);
  EXPECT_FALSE(huge.witness);
  EXPECT_EQ(max_run(Pattern("((b?){999999999999}){999999999999}a"), "a").witness, "a");
  EXPECT_EQ(max_run(Pattern("b{2000000}a|ac"), "a").witness, "ac");
  EXPECT_EQ(max_run(Pattern("a{1000000}"), "a").witness.value().size(), kMaxTextLength);
  EXPECT_FALSE(max_run(Pattern("a{1000001}"), "a").witness);
  for (const At at : kPlaces) {
    const Pump pump =
        max_run(Pattern("a{0,2000000}(a{2000000}|a)*a{0,2000000}"), "a", {.at = at}).pump.value();
    EXPECT_EQ(pump.prefix + pump.loop + pump.suffix, "a");
  }
}

TEST(MaxRun, OnlyAnAnswerCanOverflow) {
  const std::string huge = "(a{9999999999}){9999999999}";
  EXPECT_EQ(failure_of([&] { return max_run(Pattern(huge), "a"); }), ErrorKind::limit);
  EXPECT_EQ(max_run(Pattern("aab" + huge), "a", {.at = At::start}).run, 2);
  EXPECT_EQ(max_run(Pattern(huge + R"([^\s\S]|a)"), "a").run, 1);
  EXPECT_TRUE(max_run(Pattern(huge + "|a*"), "a").unbounded);
}

TEST(MaxRun, DeepPatterns) {
  constexpr std::size_t kDepth = 200'000;
  for (const std::string& source :
       {"a" + repeated("a.", kDepth - 1), repeated("a", kDepth) + repeated(".", kDepth - 1)}) {
    const Pattern pattern(source, {.syntax = Syntax::rpn});
    EXPECT_EQ(max_run(pattern, "a").witness, repeated("a", kDepth));
    EXPECT_EQ(max_run(pattern, "aaa").run, kDepth / 3);
  }
  const Pattern nested(repeated("(", kDepth) + "aba" + repeated(")*", kDepth));
  EXPECT_EQ(max_run(nested, "a").witness, "abaaba");
}

TEST(MaxRun, KeepsToItsBudget) {
  EXPECT_EQ(failure_of([] {
              return max_run(Pattern(".{5000}"), repeated("ab", 500), {.max_memory = 1 << 20});
            }),
            ErrorKind::memory_limit);
}

TEST(ExplainRuns, EachStepAnswersForItsSubexpression) {
  Random random(3);
  for (int i = 0; i < 200; ++i) {
    const Pattern pattern = random_pattern(random, 3);
    const char* unit = random.one_in(2) ? "a" : "ab";
    const RunStep last = explain_runs(pattern, unit).back();
    const std::array values{last.any, last.start, last.end, last.whole};
    for (std::size_t place = 0; place < kPlaces.size(); ++place) {
      const MaxRun answer = max_run(pattern, unit, {.at = kPlaces[place]});
      ASSERT_EQ(values[place].run, answer.run) << pattern.source();
      ASSERT_EQ(values[place].unbounded, answer.unbounded) << pattern.source();
    }
  }
}

TEST(ExplainRuns, LongPatternsAreShortenedOrRefused) {
  EXPECT_LT(explain_runs(Pattern(repeated("a", 500)), "a").back().expression.size(), 70);
  EXPECT_EQ(failure_of([] { return explain_runs(Pattern(repeated("a", 1001)), "a"); }),
            ErrorKind::limit);
}

}  // namespace
}  // namespace regmax::testing
