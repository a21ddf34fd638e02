#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

TEST(Info, AgreesWithEnumeration) {
  Random random(4);
  for (int i = 0; i < 400 && !HasFailure(); ++i) {
    const Pattern pattern = random_pattern(random, 5);
    SCOPED_TRACE(pattern.source());
    const auto matches = [&](const std::string& word) { return in_language(pattern, word); };
    const Info facts = info(pattern);
    expect_shortest(facts.shortest, matches);
    EXPECT_EQ(facts.empty, !facts.shortest);
    EXPECT_EQ(facts.nullable, matches(""));
    EXPECT_EQ(facts.longest.has_value(), facts.finite && !facts.empty);

    // No finite language of so small a pattern has a word this long.
    const std::uint64_t beyond = facts.longest ? facts.longest->length + 1 : 2000;
    EXPECT_EQ(shortest(pattern, {.min_length = beyond}).has_value(), !facts.finite);
    if (!facts.longest) continue;
    EXPECT_EQ(facts.longest->text.value().size(), facts.longest->length);
    EXPECT_TRUE(matches(*facts.longest->text));
  }
}

TEST(Info, CountsAreNotUnrolled) {
  const Info facts = info(Pattern("(a{100000}){100000}|bc"));
  EXPECT_EQ(facts.shortest.value().text, "bc");
  EXPECT_EQ(facts.longest.value().length, 10'000'000'000);
  EXPECT_FALSE(facts.longest->text);
  EXPECT_EQ(failure_of([] { return info(Pattern("(a{0,9999999999}){9999999999}")); }),
            ErrorKind::limit);
  EXPECT_FALSE(info(Pattern("(a{0,9999999999}){9999999999}b*")).finite);
}

TEST(Info, WordsAreReadable) {
  for (const char* source : {R"((\x01|é|7|\n)[^a-z])", R"(^(\x01|é|7|\n)[^a-z])"}) {
    const Info facts = info(Pattern(source));
    EXPECT_EQ(facts.shortest.value().text, "7A");
    EXPECT_EQ(facts.longest.value().text, "7A");
  }
}

}  // namespace
}  // namespace regmax::testing
