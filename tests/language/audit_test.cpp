#include <fmt/format.h>
#include <fmt/ranges.h>

#include <atomic>

#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

using Indices = std::vector<std::size_t>;

Pattern list_of(const Strings& sources, const PatternOptions& options = {}) {
  PatternList list;
  for (const std::string& source : sources) list.add({source});
  return Pattern::any_of(list, options);
}

// A random list, and its patterns parsed one by one.
struct RandomList {
  explicit RandomList(Random& random)
      : options{.boolean = true, .alphabet = "ab-", .unanchored = random.one_in(4)} {
    for (std::size_t left = 2 + random.below(5); left > 0; --left) {
      const Strings& atoms = random.one_in(5) ? kAssertingAtoms : kPlainAtoms;
      sources.push_back(random.one_in(8) ? random_boolean_source(random, 2)
                                         : random.regex(atoms, 1 + random.below(3)));
      alone.emplace_back(sources.back(), options);
    }
  }

  [[nodiscard]] bool any_has(const Indices& rules, const std::string& word) const {
    return std::ranges::any_of(rules,
                               [&](std::size_t rule) { return in_language(alone[rule], word); });
  }

  // By one search of them all at once, which the audit never makes.
  [[nodiscard]] bool covers(const Indices& cover, std::size_t rule) const {
    ShortestOptions conditions;
    for (const std::size_t other : cover) conditions.not_matching.push_back(alone[other]);
    return !shortest(alone[rule], conditions);
  }

  PatternOptions options;
  Strings sources;
  std::vector<Pattern> alone;
};

void check_verdict(const RandomList& list, std::size_t rule, const Indices& rivals,
                   const Verdict& verdict) {
  SCOPED_TRACE(rule);
  EXPECT_EQ(verdict.witness.has_value(), verdict.needed == true);
  expect_shortest(verdict.witness, [&](const std::string& word) {
    return in_language(list.alone[rule], word) && !list.any_has(rivals, word);
  });
  EXPECT_EQ(!verdict.needed.has_value(), !language_warnings(list.alone[rule]).empty());
  if (verdict.needed != false) return;
  EXPECT_TRUE(std::ranges::includes(rivals, verdict.covered_by));
  EXPECT_TRUE(list.covers(verdict.covered_by, rule));
  for (const std::size_t member : verdict.covered_by) {
    Indices rest = verdict.covered_by;
    std::erase(rest, member);
    EXPECT_FALSE(list.covers(rest, rule)) << member;
  }
}

TEST(Audit, AgreesWithEnumeration) {
  Random random(31);
  std::array<int, 3> covers_by_size{};
  for (int i = 0; i < 60 && !HasFailure(); ++i) {
    const RandomList list(random);
    SCOPED_TRACE(fmt::format("{} {}", list.sources, list.options.unanchored));
    const Audit result = audit(list_of(list.sources, list.options), {.threads = 1 + i % 3});
    Indices earlier;
    for (std::size_t rule = 0; rule < list.sources.size(); earlier.push_back(rule++)) {
      const Verdict& verdict = result.verdicts.at(rule);
      check_verdict(list, rule, earlier, verdict);
      if (verdict.needed == false)
        ++covers_by_size[std::min<std::size_t>(verdict.covered_by.size(), 2)];
    }
  }
  EXPECT_GT(std::ranges::min(covers_by_size), 0);
}

TEST(Audit, InAnyOrderDropsFromTheLast) {
  Random random(32);
  for (int i = 0; i < 60 && !HasFailure(); ++i) {
    const RandomList list(random);
    SCOPED_TRACE(fmt::format("{} {}", list.sources, list.options.unanchored));
    const Audit result =
        audit(list_of(list.sources, list.options), {.any_order = true, .threads = 1 + i % 3});
    Indices kept;
    for (std::size_t rule = 0; rule < list.sources.size(); ++rule) kept.push_back(rule);
    const auto kept_but = [&](std::size_t rule) {
      Indices others = kept;
      std::erase(others, rule);
      return others;
    };
    for (std::size_t rule = kept.size(); rule-- > 0;) {
      const bool is_dropped =
          list.covers(kept_but(rule), rule) && language_warnings(list.alone[rule]).empty();
      EXPECT_EQ(result.verdicts.at(rule).needed == false, is_dropped) << rule;
      if (is_dropped) kept = kept_but(rule);
    }
    for (std::size_t rule = 0; rule < list.sources.size(); ++rule) {
      check_verdict(list, rule, kept_but(rule), result.verdicts[rule]);
    }
  }
}

TEST(Overlaps, AgreeWithEnumeration) {
  Random random(33);
  for (int i = 0; i < 100 && !HasFailure(); ++i) {
    const RandomList list(random);
    SCOPED_TRACE(fmt::format("{} {}", list.sources, list.options.unanchored));
    const Overlaps result = overlaps(list_of(list.sources, list.options), {.threads = 1 + i % 3});
    auto pair = result.pairs.begin();
    for (std::size_t first = 0; first < list.sources.size(); ++first) {
      for (std::size_t second = first + 1; second < list.sources.size(); ++second) {
        const bool is_listed =
            pair != result.pairs.end() && pair->first == first && pair->second == second;
        EXPECT_EQ(is_listed,
                  shortest(list.alone[first], {.matching = {list.alone[second]}}).has_value());
        if (!is_listed) continue;
        expect_shortest(pair++->witness, [&](const std::string& word) {
          return list.any_has({first}, word) && list.any_has({second}, word);
        });
      }
    }
    EXPECT_TRUE(pair == result.pairs.end());
  }
}

TEST(Audit, FindsRivalsInEveryLetterCaseAndScript) {
  const Audit result = audit(list_of({"(?i)straße k", "(?i)мир", "STRAẞE \\x{212A}", "МИР", "Мор",
                                      "(?i)gattacagattacagattaca", "GATTACAGATTACAGATTACA"}));
  EXPECT_EQ(result.verdicts[2].covered_by, Indices{0});
  EXPECT_EQ(result.verdicts[3].covered_by, Indices{1});
  EXPECT_EQ(result.verdicts[4].needed, true);
  EXPECT_EQ(result.verdicts[6].covered_by, Indices{5});
  EXPECT_EQ(audit(list_of({"GRU", "gat"}, {.dna = true})).verdicts[1].covered_by, Indices{0});
  EXPECT_EQ(overlaps(list_of({"[а-я]\\t", "[^а][\\x00-\\x1F]"})).pairs.at(0).witness.text, "б\t");
}

TEST(Audit, FindsACoverOfHundreds) {
  Strings sources;
  Indices cover;
  for (std::size_t number = 100; number < 400; ++number) {
    cover.push_back(sources.size());
    sources.push_back(std::to_string(number));
    if (number % 50 == 0) sources.push_back(fmt::format("x{}", number));
  }
  sources.emplace_back("[1-3]\\d\\d");
  EXPECT_EQ(audit(list_of(sources)).verdicts.back().covered_by, cover);
}

TEST(Audit, JudgesWordsTooLongToSpell) {
  const Audit result = audit(list_of({"b", "a+", "a{1000001}"}, {.max_states = 1000}));
  EXPECT_EQ(result.verdicts[2].covered_by, Indices{1});
}

std::vector<std::optional<bool>> needs_of(const Audit& result) {
  std::vector<std::optional<bool>> needs;
  needs.reserve(result.verdicts.size());
  for (const Verdict& verdict : result.verdicts) needs.push_back(verdict.needed);
  return needs;
}

TEST(Audit, LeavesOnlyARuleThatExplodesUndecided) {
  constexpr std::uint64_t kMemory = 1 << 18;
  const PatternOptions options{.max_states = 10'000, .max_memory = kMemory, .boolean = true};
  const std::vector<std::optional<bool>> expected{true, std::nullopt, true, false};
  for (const char* rule : {kHardPart, "(ab){9000}", "x~([ab]*a[ab]{30})x"}) {
    SCOPED_TRACE(rule);
    const Audit result =
        audit(list_of({kHardWhole, rule, "[a-z]", "c"}, options), {.max_memory = kMemory});
    EXPECT_EQ(needs_of(result), expected);
    ASSERT_EQ(result.warnings.size(), 1U);
    EXPECT_EQ(result.warnings[0].kind, Warning::Kind::over_budget);
    EXPECT_TRUE(result.warnings[0].message.starts_with("pattern 2: "));
  }
}

TEST(Overlaps, NameThePairsThatAreUndecided) {
  const Overlaps result =
      overlaps(list_of({"[ab]+", "(ab){9000}", "a", "c+", "c"}, {.max_states = 10'000}));
  ASSERT_EQ(result.pairs.size(), 2U);
  EXPECT_EQ(result.pairs[0].second, 2U);
  EXPECT_EQ(result.pairs[1].second, 4U);
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_EQ(
      result.warnings[0].message,
      "pattern 2: the budget does not suffice to tell whether the pattern overlaps pattern 1");
}

TEST(Overlaps, AskPairByPairWhenAWalkPassesItsBudget) {
  Strings sources{"[a-z]*1"};
  for (const std::string& word : all_words("abcd", 5)) sources.push_back(word + "x");
  sources.emplace_back("z+\\d");
  // The walk of the first rule visits every state of the others' trie.
  const Overlaps result = overlaps(list_of(sources), {.max_memory = 1 << 15});
  EXPECT_TRUE(result.warnings.empty());
  ASSERT_EQ(result.pairs.size(), 1U);
  EXPECT_EQ(result.pairs[0].second, sources.size() - 1);
  EXPECT_EQ(result.pairs[0].witness.text, "z1");
}

TEST(Audit, ReportsProgressAndCanBeCancelled) {
  const Pattern list = list_of({"a", "b", kHardWhole, kHardPart});
  std::atomic<std::size_t> judged = 0;
  const CancelScope scope([&] { return judged == 3; });
  const AuditOptions options{.threads = 2, .on_progress = [&](std::size_t done) { judged = done; }};
  EXPECT_EQ(failure_of([&] { return audit(list, options); }), ErrorKind::cancelled);
}

TEST(Audit, RefusesWhatIsNoList) {
  EXPECT_EQ(failure_of([] { return audit(Pattern("a|b")); }), ErrorKind::argument);
  EXPECT_EQ(failure_of([] { return overlaps(list_of({"a"}), {.threads = 0}); }),
            ErrorKind::argument);
}

}  // namespace
}  // namespace regmax::testing
