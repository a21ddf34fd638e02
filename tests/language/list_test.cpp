#include <fmt/format.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"

namespace regmax::testing {
namespace {

// Each item as "line name=source".
Strings items_of(const PatternList& list) {
  Strings items;
  for (std::size_t index = 0; index < list.size(); ++index) {
    items.push_back(
        fmt::format("{} {}={}", list[index].line, list[index].name, list[index].source));
  }
  return items;
}

std::optional<Error> error_of_list(const PatternList& list, const PatternOptions& options = {}) {
  try {
    static_cast<void>(Pattern::any_of(list, options));
  } catch (const Error& error) {
    return error;
  }
  return std::nullopt;
}

TEST(ListText, HasAPatternOnEachLineThatIsNotBlank) {
  const Strings expected{"1 one=a+", "4  b = b ", "5 #c=#c", "6 d=d"};
  for (const char* text :
       {"one\ta+\n\n \t\u00A0\n b \n#c\n\td", "\uFEFFone\ta+\r\n\r\n\r\n b \r\n\uFEFF#c\r\nd\r\n",
        "one\ta+\r\r\r b \r#c\rd"}) {
    const PatternList list = parse_list(text, {});
    EXPECT_EQ(items_of(list), expected);
    EXPECT_TRUE(list.warnings().empty());
  }
  EXPECT_EQ(items_of(parse_list("x\t ACGT\u00A0\t\n GG", {.dna = true})),
            (Strings{"1 x=ACGT", "2 GG=GG"}));
}

TEST(ListText, IsFastaByItsNameOrWithDna) {
  const char* text = "\n>one two\nAC \n;note\nGT\n\n>\nTT\n";
  const Strings expected{"2 one=ACGT", "7 TT=TT"};
  EXPECT_EQ(items_of(parse_list(text, {.dna = true})), expected);
  EXPECT_EQ(items_of(parse_list(text, {}, "motifs.FA.gz")), expected);
  EXPECT_EQ(parse_list(text, {}, "motifs.txt").size(), 6U);
  EXPECT_EQ(parse_list("AC\nGT", {}, "motifs.fa").size(), 2U);
}

TEST(ListText, WarnsOnceOfEachSignOfATable) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"a\tb\nc\td\te\nf\tg\th", "line 2: the line has a second tab"},
      {"Name\tPrimer sequence (5'-3')\nx\tACGT", "line 1: this looks like a header row"},
      {"Our panel\nid\tregex\nx\ta+", "line 2: this looks like a header row"},
      {"patterns\na+", "line 1: this looks like a header row"},
      {"x,a{1,2}\ny,b", "line 1: the commas look like"},
      {"x;a\ny;b,c", "line 1: the semicolons look like"},
      {"x\ta\ny\t\"a{1,2}\"", "line 2: the quotes look like"},
      {"\"a\"\n\"b\"", "line 1: the quotes look like"},
      {"x\ta\nword\t\nother\t", "line 2: there is a name, but its pattern is empty"},
      {"a \nb \nc ", "line 1: the patterns start or end with a space"},
      {">x\nACGT", "line 1: this looks like FASTA"},
      {"# Exported today\nx\ta", "line 1: this looks like a comment"},
      {"```\na\n```", "line 1: this looks like a Markdown fence"},
      {"GAATTC\tEcoRI\n\\d+\tnumber", "line 1: the first column looks like the pattern"},
  };
  for (const auto& [text, start] : cases) {
    const std::vector<Warning> warnings = Pattern::any_of(parse_list(text, {})).warnings();
    ASSERT_EQ(warnings.size(), 1U) << text;
    EXPECT_TRUE(warnings[0].message.starts_with(start)) << warnings[0].message;
  }
}

TEST(ListText, IsSilentOnOrdinaryLists) {
  for (const char* text :
       {"keyword\tif\nword\t[a-z]+", "name\t[a-z]+\nid\t\\d+", "a{1,2}\n[,;]\n(b,c)", "a,b",
        "string\t\"[^\"]*\"\nany\t\".*\"", "# TODO\n# FIXME", "Golden rule\nSilver lining", "word",
        "bot \nspider\ncrawl", ">=\n>>", "; *(A1) Build\n; *(B2) Build",
        "name\tACGT\nother\tGGCC"}) {
    EXPECT_TRUE(parse_list(text, {}).warnings().empty()) << text;
  }
}

TEST(PatternList, CopiesItsOwnItems) {
  PatternList list{{"a rather long source", "a rather long name", "a rather long file", 7}};
  for (std::size_t index = 0; index < 40; ++index) list.add(list[index]);
  list.append(list);
  EXPECT_EQ(items_of(list), Strings(82, "7 a rather long name=a rather long source"));
  EXPECT_EQ(list.place(81), "a rather long file:7");
}

TEST(AnyOf, IsTheUnionOfPatternsParsedApart) {
  Random random(41);
  const Strings atoms{"a", "b", "(?i:A)", ".", "[^a]", "^", "\\b", "()"};
  for (int i = 0; i < 150; ++i) {
    const PatternOptions options{.boolean = true,
                                 .alphabet = random.one_in(2) ? std::optional("abA") : std::nullopt,
                                 .unanchored = random.one_in(3)};
    PatternList list;
    std::string joined;
    for (std::size_t left = 1 + random.below(3); left > 0; --left) {
      const std::string source =
          (random.one_in(4) ? "(?i)" : "") + random.extended_regex(atoms, 1 + random.below(3));
      list.add({source});
      joined += fmt::format("({}){}", source, left > 1 ? "|" : "");
    }
    ASSERT_EQ(compare(Pattern::any_of(list, options), Pattern(joined, options)).relation,
              Relation::equal)
        << joined;
  }
  EXPECT_EQ(count(Pattern::any_of({{"ab+"}, {"ac."}, {"1"}}, {.syntax = Syntax::rpn})).count, "4");
}

TEST(AnyOf, SaysWhichPatternIsMalformed) {
  const Error error = error_of_list(parse_list("a\n\nx\tbc(\n)", {}, "rules.tsv")).value();
  EXPECT_STREQ(error.what(), "rules.tsv:3: missing ')' for this group");
  EXPECT_EQ(error.pattern(), 1U);
  EXPECT_EQ(error.source(), "bc(");
  EXPECT_EQ(error.span(), (Span{2, 3}));
  EXPECT_STREQ(error_of_list({{"a"}, {"\xFF"}}).value().what(),
               "pattern 2: the pattern is not valid UTF-8");
  EXPECT_STREQ(error_of_list(parse_list(" \n", {}, "none.txt")).value().what(),
               "none.txt: the list has no pattern");
  EXPECT_FALSE(error_of_list({{"a"}}, {.alphabet = ""}).value().pattern());
  EXPECT_FALSE(Error(ErrorKind::limit, "made afterwards").pattern());
}

TEST(AnyOf, PlacesOneWarningOfAKind) {
  const Pattern pattern = Pattern::any_of({{"a"}, {"b{,3}"}, {"c{,4}"}});
  ASSERT_EQ(pattern.warnings().size(), 1U);
  const Warning& warning = pattern.warnings()[0];
  EXPECT_TRUE(warning.message.starts_with("pattern 2: ")) << warning.message;
  const auto [start, end] = warning.span.value();
  EXPECT_EQ(pattern.source().substr(start, end - start), "{,3}");
}

TEST(AnyOf, RaisesOnlyTheDefaultLimitForALongList) {
  const std::string word(PatternOptions{}.max_states / 3, 'a');
  const PatternOptions literal{.syntax = Syntax::literal};
  EXPECT_GT(Pattern::any_of({{word}}, literal).options().max_states, literal.max_states);
  EXPECT_EQ(Pattern::any_of({{"abc"}}, literal).options().max_states, literal.max_states);
  EXPECT_EQ(Pattern::any_of({{"abc"}}, {.max_states = 2}).options().max_states, 2U);
}

TEST(Literal, TakesEveryCharacterAsItself) {
  const PatternOptions literal{.syntax = Syntax::literal};
  for (const char* source : {"", "a.b*(", "\\d[", "DOA: v1\nStart: 0", "é\u0430\u0030"}) {
    const Pattern pattern(source, literal);
    EXPECT_EQ(count(pattern).count, "1");
    EXPECT_EQ(info(pattern).shortest.value().text, source);
  }
  EXPECT_EQ(count(Pattern("я.", {.syntax = Syntax::literal, .ignore_case = true})).count, "2");
  EXPECT_EQ(
      count(Pattern("AR", {.syntax = Syntax::literal, .dna = true, .alphabet = "ACGT"})).count,
      "8");
}

}  // namespace
}  // namespace regmax::testing
