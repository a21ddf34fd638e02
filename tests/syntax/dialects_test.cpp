// Each dialect against its own engine: the same patterns taken, the same pieces matched.

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <sstream>

#include "base/utf8.hpp"
#include "engines.hpp"
#include "regmax/regmax.hpp"
#include "support/interval_table.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::testing {
namespace {

Strings split_at_spaces(const std::string& text) {
  Strings words;
  std::istringstream stream(text);
  for (std::string word; stream >> word;) words.push_back(word);
  return words;
}

// What all three have, what one of them has, and broken pieces of both.
Strings dialect_tokens() {
  Strings tokens = split_at_spaces(R"--(
      a a a b b k K i I s я ſ 1 0 7 8 - - , : _ . . ^ ^ $ $ | | ( ( ) ) ) ) (?: (?: (? # ' & 😀
      (?i) (?i: (?-i) (?-i: (?s) (?m) (?m) (?x) (?x) (?xx) (?x: (?a) (?ai) (?u: (?a: (?^) (?n)
      (?P<n> (?<n> (?'n' > (?= (?! (?<=a) (?<!\w) (?<=[ab]) (?# (?#c) (?| (*F) (*pla: (*UCP)
      [ [ [ [^ ] ] ] ] [] [^] a-k [:alpha:] [:^upper:] [[:space:]] [[:lower:]] [[:<:]] [[:>:]]
      [\w-] [\d-a] [^\W_] [\b] [^\s] [\1] [\8] [\c1] [\Qa-\Ek] * * + + ? ? { } {2} {0} {1,} {0,2}
      {2,1} {,1} {,} {01} \ \\ \d \D \w \W \s \S \b \b \B \A \z \Z \Q \E \n \r \t \v \V \h \H \R
      \N \e \a \cJ \c \x41 \x{44F} \x \xA \u0061 \u{61} \u \U0001F600 \uD83D\uDE00 \o{141} \1 \12
      \141 \0 \8 \400 \k \k<n> \pL \p{Lu} \P{Lu} \p{^Ll} \p{Script=Greek} \p{Cyrillic} \p \- \] \я
      \N{U+61} \N{SPACE})--");
  tokens.insert(tokens.end(), {" ", " ", "\n"});
  return tokens;
}

Strings random_texts(Random& random) {
  const Strings letters{"a", "a", "a",  "a",  "b",  "A",  "k",  "K",      "s",      "i",     "I",
                        "1", "8", " ",  "-",  "]",  "{",  "}",  ",",      "_",      "\\",    "я",
                        "Я", "λ", "\n", "\n", "\r", "\t", "\v", "\x01",   "\u212A", "ſ",     "ı",
                        "İ", "٣", "😀", "\b", "p",  "#",  "z",  "\u0085", "\u00A0", "\u2028"};
  Strings texts{"", "a\n", "\r\n"};
  for (int i = 0; i < 13; ++i)
    texts.push_back(random.text(letters, 1 + random.below(i < 7 ? 2 : 7)));
  return texts;
}

Pattern pattern_of(Syntax syntax, const Question& question) {
  const PatternOptions options{.syntax = syntax, .ignore_case = question.flags.starts_with('i')};
  const Pattern plain(question.source, options);
  if (question.flags.find_first_of("ms") == std::string::npos) return plain;
  return Pattern("(?" + question.flags + ":" + question.source + ")", options);
}

void expect_same_answer(const Pattern& pattern, Searcher& anywhere, const std::string& text,
                        const Answer& answer) {
  const IntervalTable table(pattern, text);
  ASSERT_EQ(table.matches(0, table.size()), answer.whole) << pattern.source() << " on " << text;
  std::optional<std::size_t> longest_length;
  for (std::size_t start = 0; start <= table.size(); ++start) {
    const int expected = answer.ends.at(start);
    ASSERT_TRUE(expected < 0 || table.matches(start, expected))
        << pattern.source() << " on " << text;
    for (std::size_t end = start; end <= table.size(); ++end) {
      if (!table.matches(start, end)) continue;
      ASSERT_GE(expected, 0) << pattern.source() << " on " << text << " at " << start;
      longest_length = std::max(longest_length.value_or(0), end - start);
    }
  }
  const std::optional<Match> match = anywhere.longest(text);
  ASSERT_EQ(match ? std::optional<std::size_t>(match->length) : std::nullopt, longest_length)
      << pattern.source() << " on " << text;
}

// What regmax takes though the engine, in the version at hand, may not.
bool may_be_taken_anyway(Syntax syntax, const std::string& source) {
  const auto has = [&](const char* text) { return source.find(text) != std::string::npos; };
  const auto names = [](const std::string& text, const char* name) {
    return text.find(name) != text.rfind(name);
  };
  if (has("(?<=") || has("(?<!") || names(source, "<n>") || has("'n'") || has("\\k")) return true;
  if (syntax == Syntax::python) return has("\\z") || (has("(?a") && has("(?u"));
  if (syntax == Syntax::pcre) return has(")(*UCP)");
  return (has("(?i") || has("(?-i") || has("(?s") || has("(?m"));
}

bool is_refused_by_name(const Error& error) {
  const std::string_view reason = error.what();
  return reason.starts_with("a backreference") || reason.starts_with("a possessive") ||
         reason.starts_with("an atomic") || reason.starts_with("recursion") ||
         reason.starts_with("a conditional");
}

// The number of patterns that both took.
int compare_with_engine(Syntax syntax, const std::vector<Question>& questions) {
  const std::vector<Reply> replies = ask_engine(syntax, questions);
  int taken = 0;
  for (std::size_t i = 0; i < questions.size(); ++i) {
    const Question& question = questions[i];
    const Reply& reply = replies.at(i);
    std::optional<Pattern> pattern;
    try {
      pattern = pattern_of(syntax, question);
    } catch (const Error& error) {
      EXPECT_TRUE(!reply.valid || is_refused_by_name(error))
          << question.source << ": " << error.what();
      continue;
    }
    EXPECT_TRUE(reply.valid || may_be_taken_anyway(syntax, question.source)) << question.source;
    if (!reply.valid) continue;
    ++taken;
    Searcher anywhere(*pattern);
    for (std::size_t t = 0; t < question.texts.size(); ++t) {
      const std::optional<Answer>& answer = reply.answers.at(t);
      if (answer) expect_same_answer(*pattern, anywhere, question.texts[t], *answer);
    }
  }
  return taken;
}

std::string random_flags(Syntax syntax, Random& random) {
  std::string flags = random.one_in(3) ? "i" : "";
  if (syntax == Syntax::javascript) flags += random.pick(Strings{"", "m", "s", "ms"});
  return flags;
}

class Dialects : public ::testing::TestWithParam<Syntax> {};

TEST_P(Dialects, AgreeOnRandomStringsOfSyntax) {
  const Strings tokens = dialect_tokens();
  Random random(21);
  std::vector<Question> questions;
  for (int round = 0; round < 3000; ++round) {
    std::string source = random.text(tokens, 1 + random.below(5));
    if (random.one_in(6)) source = fmt::format("[{}]", source);
    questions.push_back({random_flags(GetParam(), random), source, random_texts(random)});
  }
  EXPECT_GT(compare_with_engine(GetParam(), questions), 700);
}

TEST_P(Dialects, AgreeOnWellFormedPatterns) {
  Strings atoms = split_at_spaces(R"--(a b k i . \w \W \s \d [^a] [^\n] \n \r (?:^) (?:$) (?:\b)
      (?:\B) (?=a) (?!\w) (?<=\s) (?<![ab]) (?=.*b) (?!(?<=a)b|$) [^\Wk] я)--");
  if (GetParam() != Syntax::javascript) {
    atoms.insert(atoms.end(),
                 {"(?m:^)", "(?m:$)", "(?s:.)", "(?:\\Z)", "(?i:[^s])", "(?x: a #\n)"});
  }
  if (GetParam() == Syntax::pcre) atoms.insert(atoms.end(), {"\\R", "\\h", "\\N"});
  Random random(22);
  std::vector<Question> questions;
  for (int round = 0; round < 300; ++round) {
    const std::string source = random.regex(atoms, 1 + random.below(5));
    questions.push_back({random_flags(GetParam(), random), source, random_texts(random)});
  }
  EXPECT_GT(compare_with_engine(GetParam(), questions), 290);
}

// Characters old enough for every engine's version of Unicode.
std::u32string old_characters(char32_t end) {
  std::u32string characters;
  for (char32_t value = 0; value < end; ++value) {
    UVersionInfo age;
    u_charAge(static_cast<UChar32>(value), age);
    if (age[0] > 0 && age[0] <= 13 && !utf8::is_surrogate(value)) characters += value;
  }
  return characters;
}

void expect_same_members(Syntax syntax, const std::string& flags, const Strings& sources,
                         const std::u32string& characters) {
  std::string text;
  for (const char32_t value : characters) utf8::append(text, value);
  std::vector<Question> questions;
  for (const std::string& source : sources) questions.push_back({flags, source, {text}});
  const std::vector<Reply> replies = ask_engine(syntax, questions);
  for (std::size_t i = 0; i < questions.size(); ++i) {
    const Pattern pattern = pattern_of(syntax, questions[i]);
    const detail::CharSet& set = detail::expression_of(pattern).set(0);
    const std::vector<int>& ends = replies.at(i).answers.at(0).value().ends;
    for (std::size_t at = 0; at < characters.size(); ++at) {
      EXPECT_EQ(set.contains(characters[at]), ends[at] >= 0)
          << sources[i] << " on " << std::hex << std::uint32_t{characters[at]};
    }
  }
}

TEST_P(Dialects, AgreeOnTheMembersOfNamedClasses) {
  std::string sources = R"(\d \s \w . )";
  if (GetParam() == Syntax::python) {
    sources += R"((?a)\d (?a)\s (?a)\w (?ai)[k-s])";
  } else if (GetParam() == Syntax::javascript) {
    sources += R"(\p{Number} \p{gc=Sc} \p{C} \p{sc=Grek} \p{ASCII} \p{Hex_Digit} \p{White_Space})";
  } else {
    sources += R"(\h \v \N \p{L&} \p{Xan} \p{Xsp} \p{Xwd} \p{Xuc} \p{Hiragana} \p{sc:Hiragana}
                  \p{Common} \p{bc=AN} (*UCP)\d (*UCP)\s (*UCP)\w)";
    for (const std::string& name : split_at_spaces("alnum alpha ascii blank cntrl digit graph "
                                                   "lower print punct space upper word xdigit")) {
      sources += fmt::format(" [[:{0}:]] (*UCP)[[:{0}:]]", name);
    }
  }
  expect_same_members(GetParam(), "", split_at_spaces(sources), old_characters(0x3100) + U"\uFEFF");
}

TEST_P(Dialects, AgreeOnCaseFolding) {
  std::u32string cased = old_characters(0x10000);
  std::erase_if(cased, [](char32_t value) {
    // Unicode 15.1 joined these three pairs, so JavaScript's answer depends on Node's version.
    const bool is_unsettled =
        std::u32string_view(U"\u1FD3\u1FE3\uFB05").find(value) != std::u32string::npos;
    return u_hasBinaryProperty(static_cast<UChar32>(value), UCHAR_CHANGES_WHEN_CASEMAPPED) == 0 ||
           (is_unsettled && GetParam() != Syntax::python);
  });
  Strings classes(37, "[");
  for (std::size_t i = 0; i < cased.size(); ++i)
    utf8::append(classes[i % classes.size()], cased[i]);
  for (std::string& source : classes) source += "]";
  expect_same_members(GetParam(), "i", classes, cased);
}

INSTANTIATE_TEST_SUITE_P(All, Dialects,
                         ::testing::Values(Syntax::python, Syntax::javascript, Syntax::pcre));

}  // namespace
}  // namespace regmax::testing
