// Ordinary slips get one warning, and the ordinary patterns next to them get none.

#include <gtest/gtest.h>

#include "regmax/hints.hpp"
#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

using Kind = Warning::Kind;

// The text of the one warning, or what is wrong.
std::string only(Kind kind, const std::vector<Warning>& warnings) {
  if (warnings.size() != 1) return std::to_string(warnings.size()) + " warnings";
  return warnings[0].kind == kind ? warnings[0].text() : "another kind";
}

::testing::AssertionResult says(Kind kind, std::string_view part,
                                const std::vector<Warning>& warnings) {
  const std::string text = only(kind, warnings);
  return ::testing::AssertionResult(text.find(part) != std::string::npos) << text;
}

::testing::AssertionResult is_silent(const std::vector<Warning>& warnings) {
  return ::testing::AssertionResult(warnings.empty())
         << (warnings.empty() ? "" : warnings[0].text());
}

Pattern in_textbook(std::string_view source) {
  return Pattern(source, {.syntax = Syntax::textbook});
}

std::vector<Warning> between(const Pattern& left, const Pattern& right) {
  return question_warnings(std::vector{left, right}, {.names_syntax = true});
}

TEST(Advice, IsDataThatEachFrontEndWords) {
  const Warning warning = Pattern("a{,3}").warnings().at(0);
  EXPECT_EQ(warning.advice.parts().back(), Advice::Part(Setting{"syntax", "python"}));
  EXPECT_EQ(warning.remedy, "write the minimum, as in {0,3}, or use --syntax python");
  EXPECT_TRUE(warning.text([](const Setting& one) { return "<" + one.option + ">"; })
                  .ends_with("or use <syntax>)"));
  EXPECT_EQ(as_flag({"dna", false}), "without --dna");
  EXPECT_EQ(as_flag({"ignore-case", true}), "-i");
  EXPECT_EQ(as_flag({"alphabet", "a'$"}), R"(--alphabet 'a'\''$')");

  const Error error =
      Error(ErrorKind::syntax, "no").with_advice({"try ", Setting{"encoding"}}).within("f");
  EXPECT_STREQ(error.what(), "f: no; try --encoding");
  EXPECT_EQ(error.reason(), "f: no");
  EXPECT_EQ(error.advice().parts().back(), Advice::Part(Setting{"encoding"}));
  const Error limit = Error(ErrorKind::state_limit, "too many").within("f");
  EXPECT_STREQ(limit.what(), "f: too many");
  EXPECT_EQ(limit.text(), "f: too many; --max-states raises it");
}

TEST(Names, LeadBackToTheirEnumerators) {
  static_assert(name_of(At::start) == "start" && from_name<Of>("factor") == Of::factor);
  EXPECT_EQ(name_of(TaskAnswer::Kind::unbounded), "unbounded");
  EXPECT_EQ(from_name<Syntax>("perl"), std::nullopt);
  EXPECT_EQ(from_name<Syntax>(""), std::nullopt);
  EXPECT_EQ(names_of<Strand>(), (std::vector<std::string_view>{"forward", "reverse", "both"}));
  for (const std::string_view name : names_of<Kind>())
    EXPECT_EQ(name_of(from_name<Kind>(name).value()), name);
}

TEST(Lookalikes, AreFoundWithinAPattern) {
  for (const char* source : {"(а+b)*аbb", "(а+b)*abb", "a+b+с", "(a+б)*в", "(а+б+a+b)*", "А+A"}) {
    EXPECT_TRUE(says(Kind::lookalike_letters, "Cyrillic", in_textbook(source).warnings()))
        << source;
  }
  for (const char* source : {"cоlou?r", "ошибкa", "(а|b)*", "[аb]*abb", "[a-я]+", "сор|dog|cop"}) {
    EXPECT_TRUE(says(Kind::lookalike_letters, "Cyrillic", Pattern(source).warnings())) << source;
  }
  EXPECT_TRUE(says(Kind::lookalike_letters, "Greek", Pattern("ΑBC").warnings()));
  for (const char* source : {"(𝑎+𝑏)∗", "a+𝜀", "ℎ*"}) {
    EXPECT_TRUE(says(Kind::lookalike_letters, "mathematical", in_textbook(source).warnings()))
        << source;
  }
  EXPECT_EQ(Pattern("cоlor").warnings().at(0).span, (Span{1, 3}));

  for (const char* source :
       {"error|ошибка", "yes|нет", "[a-zа-я]+", "v[iі]agra", "(a|а)b", R"(\bсор\b)", R"(id=\d+ с)",
        R"(\d+x\d+ пикселях)", R"(c\u043Elor)", "10 MΩ|5 μm", "(?i)Москва", "café", "𝕩|x"}) {
    EXPECT_TRUE(is_silent(Pattern(source).warnings())) << source;
  }
  for (const char* source : {"(а+б)*в", "а+с", "(α+β)*a"}) {
    EXPECT_TRUE(is_silent(in_textbook(source).warnings())) << source;
  }
}

TEST(Lookalikes, AreFoundBetweenThePartsOfAQuestion) {
  EXPECT_TRUE(
      says(Kind::lookalike_letters, "Cyrillic", between(in_textbook("а*"), in_textbook("a*"))));
  EXPECT_TRUE(says(Kind::lookalike_letters, "Cyrillic",
                   between(in_textbook("(a+b)*"), in_textbook("(а+б)*"))));
  EXPECT_TRUE(says(Kind::lookalike_letters, "Cyrillic", between(Pattern("cop"), Pattern("сор"))));
  EXPECT_TRUE(says(Kind::lookalike_letters, "Cyrillic",
                   question_warnings(std::vector{Pattern("(aa|b)*")}, {.letters = "а"})));
  EXPECT_TRUE(says(Kind::lookalike_letters, "Cyrillic",
                   question_warnings(std::vector{in_textbook("(а+б)*")}, {.letters = "a"})));
  EXPECT_TRUE(is_silent(between(Pattern("error|ошибка"), Pattern("error"))));
  EXPECT_TRUE(is_silent(between(in_textbook("(а+б)*"), in_textbook("а*"))));
  // The left pattern has said it already.
  EXPECT_TRUE(is_silent(between(in_textbook("а+b"), in_textbook("a+b"))));
}

TEST(Lookalikes, AreFoundAmongStates) {
  const auto automaton = [](const std::string& last) {
    return Pattern("DOA: v1\nStart: S\nAcceptance: A\n--BEGIN--\nState: S\n-> a " + last +
                   "\n--END--");
  };
  EXPECT_TRUE(says(Kind::lookalike_letters, "line 6: two states", automaton("А").warnings()));
  EXPECT_TRUE(is_silent(automaton("Б").warnings()));

  const auto jflap = [](const std::string& last) {
    return Pattern(
        "<structure><type>fa</type><state id='0' name='A'><initial/></state>\n"
        "<state id='1' name='" +
        last + "'/></structure>");
  };
  EXPECT_TRUE(says(Kind::lookalike_letters, "line 2: two states", jflap("А").warnings()));
  EXPECT_TRUE(is_silent(jflap("Б").warnings()));
}

TEST(Alphabet, WarnsOfALetterThatItLacks) {
  const auto over = [](std::string_view source, const char* alphabet,
                       Syntax syntax = Syntax::regex) {
    return Pattern(source, {.syntax = syntax, .alphabet = alphabet}).warnings();
  };
  EXPECT_TRUE(says(Kind::outside_alphabet, "'a'", over("(a+b)*abb", "01", Syntax::textbook)));
  EXPECT_TRUE(says(Kind::outside_alphabet, "'c'", over("ac.", "ab", Syntax::rpn)));
  EXPECT_TRUE(says(Kind::outside_alphabet, "'c'", over("a|c|d", "ab")));
  EXPECT_TRUE(says(Kind::outside_alphabet, "'c'", over("[abc]", "ab")));
  EXPECT_TRUE(says(Kind::outside_alphabet, R"('\d')", over(R"(a\d)", "ab")));
  EXPECT_TRUE(says(Kind::outside_alphabet, "Cyrillic", over("ab", "аb")));
  EXPECT_TRUE(
      says(Kind::outside_alphabet, "'c'",
           over("DOA: v1\nStart: 0\nAcceptance: 0\n--BEGIN--\nState: 0\n-> c 0\n--END--", "ab")));
  for (const char* source : {"[a-z]+", "[^c]", R"(\w\b)", "(?<!c)a(?!c)", "(?i)A", ".", R"(\D)"}) {
    EXPECT_TRUE(is_silent(over(source, "ab"))) << source;
  }
  EXPECT_TRUE(is_silent(Pattern("ATGNNR", {.dna = true, .alphabet = "ACGT"}).warnings()));
}

TEST(Alphabet, WarnsOfTheNotationOfASet) {
  for (const char* alphabet :
       {"a,b", "a, b", "{a, b}", "{a,b}", "[ab]", "{ab}", "a b", "a|b", "a;b", "(a,b)", "<a, b>",
        R"("a","b")", "{'a', 'b'}", "'ab'", "Σ={a,b}", "V = {a, b}"}) {
    EXPECT_TRUE(says(Kind::other_meaning, "--alphabet ab,",
                     Pattern(".", {.alphabet = alphabet}).warnings()))
        << alphabet;
  }
  for (const char* alphabet : {",ab", "ab,", "{}", "()", "[()]", " ab", ".,;", "0123456789,.",
                               "ab cd", "(ab)", "<>", "ab'\"", "a={}", "а-б", "ая-"}) {
    EXPECT_TRUE(is_silent(Pattern(".", {.alphabet = alphabet}).warnings())) << alphabet;
  }
}

TEST(Alphabet, WarnsOfARangeInAnyScript) {
  for (const char* alphabet : {"a-z", "x0-9", "а-я", "А-Д", "α-ω"}) {
    EXPECT_TRUE(
        says(Kind::other_meaning, "not a range", Pattern(".", {.alphabet = alphabet}).warnings()))
        << alphabet;
  }
}

// What is wrong with a pattern, as the command says it.
std::string refusal(std::string_view source, Syntax syntax = Syntax::regex) try {
  const Pattern pattern(source, {.syntax = syntax});
  return "nothing";
} catch (const Error& error) {
  return error.text();
}

TEST(OtherSyntax, OfReversePolishIsSuspectedUnlessOneIsNamed) {
  for (const char* source : {"ab+c.", "ab.c+", "a b + 1 .", "ab.*c."}) {
    const std::vector patterns{Pattern(source)};
    EXPECT_TRUE(says(Kind::other_syntax, "--rpn", question_warnings(patterns))) << source;
    EXPECT_TRUE(
        says(Kind::other_syntax, "--rpn", question_warnings(patterns, {.is_search = true})));
    EXPECT_TRUE(is_silent(question_warnings(patterns, {.names_syntax = true})));
  }
  for (const char* source : {"ab+", "ab.", "a.b.", "xy+z.", "abcc.."}) {
    EXPECT_TRUE(is_silent(question_warnings(std::vector{Pattern(source)}))) << source;
  }
  EXPECT_TRUE(is_silent(question_warnings(std::vector{Pattern("(a+b)*")}, {.is_search = true})));
  EXPECT_TRUE(refusal("ab+*").ends_with("--rpn"));
  EXPECT_TRUE(refusal("ab*+", Syntax::python).ends_with("--rpn"));
  EXPECT_FALSE(refusal("ab*+", Syntax::pcre).ends_with("--rpn"));
  EXPECT_FALSE(refusal("a+*").ends_with("--rpn"));
}

TEST(OtherSyntax, OfAPastedPrimerIsToldIfNothingMatches) {
  for (const char* source : {"G/AATTC", "G↓AATTC", "G'AATTC", "5'-GAATTC-3'", "GAA TTC"}) {
    const Pattern pattern(source);
    EXPECT_TRUE(says(Kind::other_syntax, ": GAATTC)", no_match_warnings(pattern, ">a\nTGAATTCA\n")))
        << source;
    EXPECT_TRUE(is_silent(no_match_warnings(pattern, "some other text"))) << source;
  }
  EXPECT_TRUE(is_silent(no_match_warnings(Pattern("GAA-TTC"), "ACGTACGTAC-GTACGTACGT")));
  EXPECT_TRUE(
      is_silent(no_match_warnings(Pattern("G-A-A-T", {.syntax = Syntax::prosite}), "ACGTACGT")));
  EXPECT_TRUE(refusal("PA   N-{P}-[ST].", Syntax::prosite).starts_with("'PA' labels"));
  EXPECT_EQ(refusal("PA-N", Syntax::prosite), "nothing");
}

TEST(Formats, FastqAfterCommentsIsNotReadByLinesInSilence) {
  std::vector<Warning> warnings;
  FileStream stream(Pattern("A+", {.dna = true}), {Input::Kind::standard_input}, {},
                    {.on_warning = [&](const Warning& warning) { warnings.push_back(warning); }});
  stream.feed("# run 7\n@r\nCAGCAG\n+\nIIIIII\n");
  stream.finish();
  EXPECT_TRUE(says(Kind::looks_like_fastq, "remove the comments", warnings));
}

TEST(OtherSyntax, OfATextbookIsSuspectedUnlessOneIsNamed) {
  const auto asked = [](std::string_view source) {
    return question_warnings(std::vector{Pattern(source)});
  };
  EXPECT_TRUE(says(Kind::other_syntax, "--syntax textbook and --alphabet 01", asked("(0+1)*00")));
  for (const char* source : {"(a+b)*abb", "a + b", "(a+1)b", "(a|b)∗", "a∪b", "a^2b", "(a+b)²",
                             "(а+б)*", "(a+b+c+d)*", "ab+ba", "aa+ab", "a*b+b*a"}) {
    EXPECT_TRUE(says(Kind::other_syntax, "--syntax textbook)", asked(source))) << source;
  }
  for (const char* source : {"a+b+", "ab+c", "(ab)+c", "(a+b|c)*", "(go+gle)", "m²", "(a+)b",
                             "[0-9]+", "(a|b)*", "a+a*", "aa+aa", "a+ab"}) {
    EXPECT_TRUE(is_silent(asked(source))) << source;
  }
  EXPECT_TRUE(is_silent(between(Pattern("(0+1)*"), Pattern("0*"))));
  EXPECT_TRUE(refusal("a*+b*").ends_with("--syntax textbook"));
}

TEST(OtherSyntax, OfPrositeRebaseAndGraphviz) {
  for (const char* source : {"N-{P}-[ST]-{P}", "C-x(2,4)-C-x(3)-[LIVMFYWC].", "<M-x-[DE]>"}) {
    EXPECT_TRUE(says(Kind::other_syntax, "--syntax prosite", Pattern(source).warnings())) << source;
  }
  for (const char* source : {"R-G-D", "[ST]-[RK]", "N{P}[ST]{P}"}) {
    EXPECT_TRUE(is_silent(Pattern(source).warnings())) << source;
    EXPECT_TRUE(says(Kind::other_syntax, "--syntax prosite",
                     no_match_warnings(Pattern(source), ">p\nMKNGSANPTAEQ\n")))
        << source;
    EXPECT_TRUE(is_silent(no_match_warnings(Pattern(source), "some other text"))) << source;
  }
  for (const char* source :
       {"G^AATTC", "G^AATT_C", "GAATTC^", "GAATTC(1/5)", "(8/13)GAATTC(12/7)"}) {
    EXPECT_TRUE(says(Kind::other_syntax, ": GAATTC)", Pattern(source).warnings())) << source;
  }
  const std::string dot = draw(Pattern("ab")).dot;
  EXPECT_TRUE(says(Kind::other_syntax, "DOT", Pattern(dot).warnings()));
  EXPECT_TRUE(is_silent(pattern_file_warnings(Pattern(dot))));
  for (const char* source : {"^GAATTC", "{YYYY}-{MM}-{DD}", "{A}-{B}-{C}", "[A-Z]-[A-Z]-x", "A-B-C",
                             R"(digraph\s+\{.*->.*})", "graph {a}"}) {
    EXPECT_TRUE(is_silent(Pattern(source).warnings())) << source;
  }
}

TEST(Classes, WarnOfADifference) {
  for (const char* source : {R"([\p{L}--\p{Lu}])", R"([\w--_])", "[a-z--c]", R"([\w--\d])"}) {
    const Pattern pattern(source, {.syntax = Syntax::javascript});
    EXPECT_TRUE(says(Kind::other_meaning, "not a difference", pattern.warnings())) << source;
  }
  EXPECT_NE(refusal(R"([\p{L}--\p{Lu}])").find("with --boolean"), std::string::npos);
  for (const char* source : {"[+--]", "[--/]", "[!--a-z]", R"([\w\--/])", "[a-z+--]", "a--b"}) {
    EXPECT_TRUE(is_silent(Pattern(source).warnings())) << source;
  }
}

TEST(LazyQuantifiers, AreToldOfOnlyInASearch) {
  for (const char* source :
       {R"(".*?")", "<.+?>|a+?", "a{2,5}?", "ab??", "(?m)a.*?b$", "(?U)<.*>"}) {
    const Pattern pattern(source);
    EXPECT_TRUE(says(Kind::lazy_quantifier, "lazy", search_warnings(pattern))) << source;
    EXPECT_TRUE(is_silent(search_warnings(pattern, {.at = At::whole})));
    EXPECT_TRUE(is_silent(pattern.warnings()));
    EXPECT_TRUE(is_silent(no_match_warnings(pattern, "x")));
  }
  for (const char* source : {R"("[^"]*?")", R"(^(.*?)\s*$)", "a{2}?", "a(?=.*?b)", R"(a*\?)",
                             "[*?]", "(?U)<.*?>", "(?U:a)b*"}) {
    EXPECT_TRUE(is_silent(search_warnings(Pattern(source)))) << source;
  }
}

TEST(PatternFiles, WarnOfTheirLayout) {
  const auto in_file = [](std::string_view source, Syntax syntax = Syntax::regex) {
    return pattern_file_warnings(Pattern(source, {.syntax = syntax}));
  };
  EXPECT_TRUE(says(Kind::empty_pattern, "empty", in_file("")));
  EXPECT_TRUE(says(Kind::looks_like_list, "--patterns", in_file("bot\nspider \n")));
  EXPECT_TRUE(says(Kind::looks_like_list, "--patterns", in_file("a\nb", Syntax::literal)));
  EXPECT_TRUE(says(Kind::looks_like_list, "--patterns", in_file("a+b\nab*", Syntax::textbook)));
  EXPECT_TRUE(says(Kind::stray_whitespace, "blank line at the end", in_file("GET|POST\n")));
  EXPECT_TRUE(says(Kind::stray_whitespace, "blank line at the start", in_file("\nGET|POST")));
  EXPECT_TRUE(says(Kind::stray_whitespace, "white space at the end", in_file("GET|POST \t")));
  for (const char* source :
       {"a b", R"(a\ )", R"(a\nb)", "a[ \n]", "(?x) red\n | green \n", " +a"}) {
    EXPECT_TRUE(is_silent(in_file(source))) << source;
  }
  EXPECT_TRUE(is_silent(in_file("(a+b)*+\nab* \n", Syntax::textbook)));
  EXPECT_TRUE(is_silent(in_file(convert(Pattern("ab"), Syntax::doa))));
  EXPECT_TRUE(is_silent(Pattern("a\nb ").warnings()));
}

TEST(Lists, HaveOneWarningOfEachKind) {
  const Pattern sites = Pattern::any_of({{"GAATTC"}, {"G^GATCC"}, {"A^AGCTT"}});
  EXPECT_TRUE(says(Kind::other_syntax, "pattern 2: ", sites.warnings()));
  EXPECT_TRUE(says(Kind::lazy_quantifier,
                   "pattern 2: ", search_warnings(Pattern::any_of({{"a"}, {"b+?"}, {"c*?"}}))));
}

}  // namespace
}  // namespace regmax::testing
