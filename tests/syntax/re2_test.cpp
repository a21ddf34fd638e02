// The regex syntax against RE2 itself: the same patterns accepted, the same words matched.

#include <gtest/gtest.h>
#include <re2/re2.h>

#include "base/utf8.hpp"
#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::testing {
namespace {

RE2::Options re2_options() {
  RE2::Options options;
  options.set_log_errors(false);
  options.set_longest_match(true);
  return options;
}

std::optional<Pattern> parse_or_nothing(const std::string& source) try {
  return Pattern(source);
} catch (const Error&) {
  return std::nullopt;
}

// What regmax adds to RE2's syntax, or takes from it.
bool differs_on_purpose(const std::string& source, const RE2& re2) {
  const auto has = [&](const char* text) { return source.find(text) != std::string::npos; };
  return has("\\C") || has("\\u") || has("(?<") || has("(?=") ||
         re2.error_code() == RE2::ErrorRepeatSize;
}

void expect_same_matches(const Pattern& pattern, const RE2& re2, Random& random) {
  const Strings letters{"a", "a",  "b", "A", "k", "K", "s", "1",  " ",  "-",  "]", "{", "}",
                        ",", "\n", "_", "я", "Я", "λ", ":", "\\", "\t", "\v", "^", "ſ", "\u212A"};
  Searcher whole(pattern, {.at = At::whole});
  Searcher anywhere(pattern, {.min_length = 0});
  for (int i = 0; i < 40; ++i) {
    const std::string text = random.text(letters, random.below(i < 20 ? 3 : 7));
    ASSERT_EQ(whole.longest(text).has_value(), RE2::FullMatch(text, re2))
        << pattern.source() << " on " << text;
    // RE2 reads bytes, so it may find an empty match in the middle of a character.
    re2::StringPiece first;
    if (!re2.Match(text, 0, text.size(), RE2::UNANCHORED, &first, 1)) {
      ASSERT_TRUE(anywhere.all(text).empty()) << pattern.source() << " on " << text;
    } else if (!utf8::is_continuation(*first.data())) {
      const Match match = anywhere.all(text).at(0);
      ASSERT_EQ(match.start, std::size_t(first.data() - text.data()))
          << pattern.source() << " on " << text;
      ASSERT_EQ(match.end - match.start, first.size()) << pattern.source() << " on " << text;
    }
  }
}

TEST(Re2, AgreesOnRandomStringsOfSyntax) {
  const Strings tokens{
      "a",        "a",     "b",           "k",          "K",          "я",
      "1",        "0",     "7",           " ",          "-",          "-",
      ",",        ":",     "_",           ".",          "^",          "$",
      "|",        "|",     "(",           "(",          ")",          ")",
      ")",        "(?:",   "(?",          "(?i)",       "(?i:",       "(?-i)",
      "(?s)",     "(?m)",  "(?U)",        "(?im-s:",    "i",          "(?P<n>",
      "(?P<",     ">",     "(?=",         "[",          "[",          "[^",
      "]",        "]",     "]",           "a-k",        "[:alpha:]",  "[:^upper:]",
      "[:",       ":]",    "[[:space:]]", "[[:word:]]", "*",          "+",
      "?",        "{",     "}",           "{2}",        "{0}",        "{1,}",
      "{0,2}",    "{2,1}", "{,1}",        "{01}",       "\\",         "\\\\",
      "\\d",      "\\D",   "\\w",         "\\W",        "\\s",        "\\S",
      "\\b",      "\\B",   "\\A",         "\\z",        "\\Z",        "\\Q",
      "\\E",      "\\n",   "\\t",         "\\v",        "\\x41",      "\\x{44F}",
      "\\x{",     "\\x",   "\\1",         "\\12",       "\\0",        "\\8",
      "\\pL",     "\\PL",  "\\p{Lu}",     "\\P{^Ll}",   "\\p{Greek}", "\\p{^Cyrillic}",
      "\\p{Any}", "\\p{",  "\\p",         "\\p{Gree}",  "\\p{Lx}",    "\\p{Co}",
      "\\-",      "\\]"};
  Random random(14);
  int accepted = 0;
  for (int round = 0; round < 8000; ++round) {
    const std::string source = random.text(tokens, 1 + random.below(6));
    const RE2 re2(source, re2_options());
    if (differs_on_purpose(source, re2)) continue;
    const std::optional<Pattern> pattern = parse_or_nothing(source);
    ASSERT_EQ(pattern.has_value(), re2.ok()) << source << ": " << re2.error();
    if (!pattern) continue;
    ++accepted;
    ASSERT_NO_FATAL_FAILURE(expect_same_matches(*pattern, re2, random));
  }
  EXPECT_GT(accepted, 2000);
}

TEST(Re2, AgreesOnWellFormedPatterns) {
  const Strings atoms{"a",
                      "b",
                      "(?i:k)",
                      "(?i:[^s])",
                      "(?i:\\W)",
                      "(?i:[[:^lower:]])",
                      "(?i:\\P{Ll})",
                      ".",
                      "(?s:.)",
                      "^",
                      "$",
                      "(?m:^)",
                      "(?m:$)",
                      "\\b",
                      "\\B",
                      "\\n",
                      "[^\\d\\s]",
                      "[]-a]",
                      "()",
                      "я"};
  Random random(15);
  for (int round = 0; round < 1000; ++round) {
    const std::string source = random.regex(atoms, 1 + random.below(6));
    const RE2 re2(source, re2_options());
    if (differs_on_purpose(source, re2)) continue;
    ASSERT_NO_FATAL_FAILURE(expect_same_matches(Pattern(source), re2, random));
  }
}

// Up to U+0800, which no recent version of Unicode has changed.
TEST(Re2, AgreesOnTheMembersOfNamedClasses) {
  Strings sources{"\\d",
                  "\\s",
                  "\\w",
                  "\\pC",
                  "\\pL",
                  "\\pM",
                  "\\pN",
                  "\\pP",
                  "\\pS",
                  "\\pZ",
                  "\\p{Lt}",
                  "\\p{Common}",
                  "\\p{Inherited}",
                  "\\p{Latin}",
                  "(?i)\\p{Lu}",
                  "(?i)[\\x{100}-\\x{390}]",
                  "(?i)[i-s]"};
  for (const char* name : {"alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph", "lower",
                           "print", "punct", "space", "upper", "word", "xdigit"}) {
    sources.push_back(std::string("[[:") + name + ":]]");
  }
  for (const std::string& source : sources) {
    const RE2 re2(source, re2_options());
    const Pattern pattern(source);
    for (char32_t value = 0; value < 0x800; ++value) {
      ASSERT_EQ(detail::expression_of(pattern).set(0).contains(value),
                RE2::FullMatch(utf8::encode(value), re2))
          << source << " on " << std::uint32_t{value};
    }
  }
}

}  // namespace
}  // namespace regmax::testing
