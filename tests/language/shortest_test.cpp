#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

ShortestOptions random_conditions(Random& random) {
  ShortestOptions options;
  for (std::size_t left = 1 + random.below(3); left > 0; --left) {
    const std::uint64_t modulus = 1 + random.below(4);
    const char32_t character = "aab-"[random.below(4)];
    switch (random.below(8)) {
      case 0: options.min_length = random.below(6); break;
      case 1: options.max_length = random.below(6); break;
      case 2: options.length_mods.push_back({modulus, random.below(modulus)}); break;
      case 3: options.counts.push_back({character, random.below(4)}); break;
      case 4: options.count_mods.push_back({character, modulus, random.below(modulus)}); break;
      case 5: options.matching.push_back(random_pattern(random, 3)); break;
      case 6: options.not_matching.push_back(random_pattern(random, 4)); break;
      default:
        options.runs.push_back(
            {random.pick(Strings{"a", "b", "ab", "aa"}), random.below(3), random.pick(kPlaces)});
    }
  }
  return options;
}

bool meets(const std::string& word, const ShortestOptions& options) {
  const auto count_of = [&](char32_t character) -> std::uint64_t {
    return std::ranges::count(word, static_cast<char>(character));
  };
  bool met = word.size() >= options.min_length && word.size() <= options.max_length.value_or(-1);
  for (const auto& mod : options.length_mods) met &= word.size() % mod.modulus == mod.remainder;
  for (const auto& exact : options.counts) met &= count_of(exact.character) == exact.count;
  for (const auto& mod : options.count_mods) {
    met &= count_of(mod.character) % mod.modulus == mod.remainder;
  }
  for (const auto& run : options.runs) met &= has_run(word, run.unit, run.count, run.at);
  for (const Pattern& other : options.matching) met = met && in_language(other, word);
  for (const Pattern& other : options.not_matching) met = met && !in_language(other, word);
  return met;
}

TEST(Shortest, AgreesWithEnumeration) {
  Random random(5);
  int answered = 0;
  for (int i = 0; i < 3000 && !HasFailure(); ++i) {
    const Pattern part = random_pattern(random, 5);
    const Pattern pattern =
        random.one_in(2) ? part : Pattern("(" + std::string(part.source()) + ")*", part.options());
    const ShortestOptions options = random_conditions(random);
    SCOPED_TRACE(::testing::Message() << i << ' ' << pattern.source());
    const std::optional<Word> found = shortest(pattern, options);
    expect_shortest(found, [&](const std::string& word) {
      return meets(word, options) && in_language(pattern, word);
    });
    answered += found ? 1 : 0;
  }
  EXPECT_GT(answered, 1000);
}

// Every period of so small a pattern divides the shift.
TEST(Shortest, SkippingPeriodsKeepsTheAnswer) {
  constexpr std::uint64_t kShift = 64ULL * 81 * 25 * 49 * 11 * 13 * 17 * 19 * 23;
  Random random(6);
  for (int i = 0; i < 300; ++i) {
    const Pattern pattern("(" + random.regex(kPlainAtoms, 1 + random.below(3)) + ")*b?");
    ShortestOptions options = random_conditions(random);
    options.max_length.reset();
    options.min_length = 500 + random.below(50);
    const std::optional<Word> near = shortest(pattern, options);
    options.min_length += kShift;
    const std::optional<Word> far = shortest(pattern, options);
    ASSERT_EQ(near ? near->length + kShift : 0, far ? far->length : 0) << pattern.source();
  }
}

TEST(Shortest, LongWordsKeepTheirLength) {
  const Pattern pattern("(ab)*");
  EXPECT_EQ(shortest(pattern, {.counts = {{'a', 500'000}}}).value().text, repeated("ab", 500'000));
  const Word longer = shortest(pattern, {.runs = {{"ba", 500'000}}}).value();
  EXPECT_EQ(longer.length, 1'000'002);
  EXPECT_FALSE(longer.text);
  EXPECT_EQ(shortest(Pattern("(a{100000}){100000}")).value().length, 10'000'000'000);
}

TEST(Shortest, HugeConditionsAreAnsweredOrRefused) {
  constexpr std::uint64_t kHuge = 1'000'000'000'000;
  EXPECT_FALSE(shortest(Pattern("ab*"), {.counts = {{'a', kHuge}}}));
  EXPECT_FALSE(shortest(Pattern("a*"), {.max_length = 9, .counts = {{'a', kHuge}}}));
  EXPECT_EQ(shortest(Pattern("a+"), {.length_mods = {{kHuge, 3}}}).value().text, "aaa");
  EXPECT_EQ(failure_of([] {
              return shortest(Pattern("a*"), {.counts = {{'a', kHuge}}, .max_memory = 1 << 24});
            }),
            ErrorKind::memory_limit);
  EXPECT_EQ(failure_of([] { return shortest(Pattern("(aa)*"), {.min_length = ~0ULL}); }),
            ErrorKind::limit);
}

TEST(Shortest, AGreatestLengthRulesOutAPatternTooLargeToUnroll) {
  const Pattern past_64_bits("(a{4294967296}){4294967296}");
  EXPECT_FALSE(shortest(past_64_bits, {.max_length = 5}));
  EXPECT_FALSE(shortest(Pattern("a{100000000}"), {.max_length = 5, .counts = {{'a', 1}}}));
  EXPECT_EQ(failure_of([&] { return shortest(past_64_bits); }), ErrorKind::limit);
}

TEST(Shortest, RejectsBadConditions) {
  for (const ShortestOptions& options : std::vector<ShortestOptions>{{.length_mods = {{0, 0}}},
                                                                     {.length_mods = {{3, 3}}},
                                                                     {.counts = {{0xD800, 1}}},
                                                                     {.count_mods = {{'a', 2, 5}}},
                                                                     {.runs = {{"", 1}}}}) {
    EXPECT_EQ(failure_of([&] { return shortest(Pattern("a"), options); }), ErrorKind::argument);
  }
}

TEST(Shortest, BuildsOnlyWhatItVisits) {
  ShortestOptions options{.max_memory = 1 << 20};
  for (const char* source : {"b|.*a.{300}", "b|.*b.{300}", "b|.*c.{300}", "b|.*d.{300}"}) {
    options.matching.emplace_back(source);
  }
  options.not_matching.emplace_back(".*e.{300}");
  EXPECT_EQ(shortest(Pattern(".*"), options).value().text, "b");
}

}  // namespace
}  // namespace regmax::testing
