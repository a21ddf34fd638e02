#include <fmt/format.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "random_automaton.hpp"
#include "regmax/regmax.hpp"
#include "support/generators.hpp"

namespace regmax::testing {
namespace {

std::string jflap_file(std::string_view type, std::string_view body) {
  return fmt::format("<?xml version=\"1.0\"?><structure>\n<type>{}</type>\n{}\n</structure>", type,
                     body);
}

// Line 3 has the two states, and line 4 the edge between them.
std::string jflap_edge(std::string_view read) {
  return jflap_file("fa",
                    fmt::format("<state id='0'><initial/></state><state id='1'><final/></state>\n"
                                "<transition><from>0</from><to>1</to>{}</transition>",
                                read));
}

std::string jflap_read(std::string_view word) {
  return jflap_edge(fmt::format("<read>{}</read>", word));
}

std::string jflap_re(std::string_view expression) {
  return jflap_file("re", fmt::format("<expression>{}</expression>", expression));
}

std::string jflap_8(std::string_view type, std::string_view input, std::string_view symbols = "") {
  return fmt::format(
      R"(<structure type="editor_panel"><structure type="transition_graph"><structure type="{0}">
      <structure type="state_set"><state><name>p</name><id>4</id></state>
        <state><name>r</name><id>2</id></state></structure>
      <structure type="final_states"><state><id>2</id></state></structure>
      <structure type="transition_set"><fsa_trans><input>{1}</input><from><id>4</id></from>
        <to><id>2</id></to></fsa_trans></structure>
      <structure type="start_state"><state><id>4</id></state></structure>
      <structure type="input_alph">{2}</structure></structure></structure></structure>)",
      type, input, symbols);
}

bool means(const Pattern& pattern, std::string_view regex) {
  return compare(pattern, Pattern(regex)).relation == Relation::equal;
}

using JflapCases = std::initializer_list<std::pair<std::string, const char*>>;

TEST(Jflap, ReadsWhatItsSimulatorDoes) {
  for (const auto& [file, regex] :
       JflapCases{{jflap_edge(""), ""},
                  {jflap_edge("<read/>"), ""},
                  {jflap_read("abя"), "abя"},
                  {jflap_read(","), ","},
                  {jflap_read("&lt;&amp;&#x41;&#66;&quot;&apos;&gt;"), "<&AB\"'>"},
                  {jflap_read("a<!-- b --><![CDATA[<&amp]]>"), "a<&amp"},
                  {jflap_read("[0-7]"), "[0-7]"},
                  {jflap_read("[[-[]"), "\\["},
                  {"\uFEFF" + jflap_read("a"), "a"},
                  {"\n" + jflap_read("a"), "a"},
                  {jflap_edge("<read>a</read><note a='>' b=\"</c>\">&#0; &what;</note>"), "a"},
                  {jflap_re("(0+1)*(1+!)0"), "[01]*1?0"},
                  {jflap_re("a(λ+b)**+ε"), "(ab*)?"},
                  {jflap_re("&lt;&amp;~-"), "<&~-"},
                  {jflap_8("fsa", "["), "\\["},
                  {jflap_read("*"), "\\*"},
                  {jflap_read("a.b"), "a\\.b"},
                  {jflap_8("fsa", "aba", "<symbol>a</symbol><symbol>b</symbol>"), "aba"},
                  {jflap_8("fsa", ""), ""}}) {
    const Pattern pattern(file);
    EXPECT_TRUE(means(pattern, regex)) << file;
    EXPECT_TRUE(pattern.warnings().empty()) << file;
  }
}

TEST(Jflap, WarnsWhereAStudentMeantOtherwise) {
  for (const auto& [file, regex] : JflapCases{
           {jflap_read("a,b"), "a,b"},
           {jflap_read("0, 1"), "0, 1"},
           {jflap_read("0-9"), "0-9"},
           {jflap_read("а-я"), "а-я"},
           {jflap_read("0..9"), "0\\.\\.9"},
           {jflap_read("a…z"), "a…z"},
           {jflap_read("(ab)*"), "\\(ab\\)\\*"},
           {jflap_read("Σ"), "Σ"},
           {jflap_read("∈"), "∈"},
           {jflap_read("λ"), "λ"},
           {jflap_read("eps"), "eps"},
           {jflap_read(" "), " "},
           {jflap_read("a "), "a "},
           {jflap_read("x[a,c,e]"), "[a-c]"},
           {jflap_read("[z-a]"), "[^\\s\\S]"},
           {jflap_file(
                "fa",
                "\n<state id='10'><initial/><final/></state><state id='9'><initial/></state>"),
            ""},
           {jflap_file("re", "\n<expression>a|b</expression>"), "a\\|b"},
           {jflap_file("re", "\n<expression>a +b</expression>"), "a |b"}}) {
    const Pattern pattern(file);
    EXPECT_TRUE(means(pattern, regex)) << file;
    ASSERT_EQ(pattern.warnings().size(), 1U) << file;
    EXPECT_TRUE(pattern.warnings()[0].message.starts_with("line 4: ")) << file;
  }
  EXPECT_TRUE(Pattern(jflap_read("a,b"), {.alphabet = "ab,"}).warnings().empty());
  EXPECT_TRUE(Pattern(jflap_read("λ"), {.alphabet = "λ"}).warnings().empty());
  EXPECT_TRUE(Pattern(jflap_read("a*"), {.alphabet = "a*"}).warnings().empty());
  EXPECT_EQ(
      Pattern(jflap_8("fsa", "a,a", "<symbol>a</symbol><symbol>,</symbol>")).warnings().size(), 1U);
}

TEST(Jflap, WarnsOfARangeOutsideTheAlphabet) {
  const Pattern pattern(jflap_read("[0-9]"), {.alphabet = "ab"});
  ASSERT_EQ(pattern.warnings().size(), 1U);
  EXPECT_EQ(pattern.warnings()[0].kind, Warning::Kind::outside_alphabet);
  EXPECT_TRUE(
      Pattern(jflap_read("[A-Z]"), {.ignore_case = true, .alphabet = "ab"}).warnings().empty());
}

TEST(Jflap, WarnsOfADamagedFileThatIsReadAsARegex) {
  for (const std::string& source :
       {"Answer 1: " + jflap_read("a"),
        std::string("<?xml version='1.0'?><!--Created with JFLAP 7.1.--><str")}) {
    const Pattern pattern(source);
    ASSERT_EQ(pattern.warnings().size(), 1U) << source;
    EXPECT_EQ(pattern.warnings()[0].kind, Warning::Kind::other_syntax) << source;
  }
  EXPECT_TRUE(Pattern("<structure>.*</structure>").warnings().empty());
}

TEST(Jflap, HeedsTheOptions) {
  EXPECT_TRUE(means(Pattern(jflap_read("[a-c]"), {.ignore_case = true}), "[a-cA-C]"));
  EXPECT_TRUE(means(Pattern(jflap_read("[a-z]"), {.alphabet = "b1"}), "b"));
  EXPECT_TRUE(means(Pattern(jflap_read("ab"), {.unanchored = true}), "(?s).*ab.*"));
  EXPECT_TRUE(
      means(Pattern(jflap_re("a+1"), {.syntax = Syntax::rpn, .ignore_case = true}), "[aA1]"));
}

TEST(Jflap, OtherMarkupStaysARegex) {
  EXPECT_TRUE(longest(Pattern("<structure>.*</structure>"), "<structure>a</structure>"));
  EXPECT_TRUE(longest(Pattern("<type>.<structure>"), "<type> <structure>"));
  EXPECT_TRUE(longest(Pattern(jflap_re("a"), {.syntax = Syntax::literal}), jflap_re("a")));
}

TEST(Jflap, ErrorsGiveTheLineAndTheCause) {
  std::string deep;
  for (int i = 0; i < 100'000; ++i) deep += "<a b='/>' c=\"</a>\"><!-- </a> -->";
  const std::string good = jflap_read("a");
  for (const auto& [file, message] : JflapCases{
           {jflap_file("turing", ""), "line 2: a JFLAP file of type 'turing'"},
           {jflap_8("pda", "a"), "line 1: a JFLAP file of type 'pda'"},
           {jflap_8("fsa", "a b"), "line 5: in a file of JFLAP 8"},
           {jflap_8("fsa", "ab", "<symbol>a</symbol><symbol>b</symbol><symbol>ab</symbol>"),
            "line 5: in a file of JFLAP 8"},
           {jflap_8("fsa", "λ", "<symbol>λ</symbol>"), "line 5: in a file of JFLAP 8"},
           {jflap_file("fa", "<automaton/>"), "line 3: the automaton has no initial state"},
           {jflap_file("fa", "<state/>"), "line 3: this <state> has no id"},
           {jflap_file("fa", "<state id='q'/>"), "line 3: a state is known by its id"},
           {jflap_file("fa", "<state id='1'/>\n<state id='01'/>"), "line 4: a second state"},
           {jflap_edge("<to>7</to>"), "line 4: no state has the id 7"},
           {jflap_edge("</transition><transition>"), "line 4: this <transition> has no <from>"},
           {jflap_read("["), "line 4: '[' starts a range"},
           {jflap_read("<b>a</b>"), "line 4: only text"},
           {jflap_read("&x;"), "line 4: this '&'"},
           {jflap_read("a & b"), "line 4: this '&'"},
           {jflap_read("&#xD800;"), "line 4: this '&'"},
           {jflap_read("&#4294967393;"), "line 4: this '&'"},
           {jflap_read(std::string(1, '\0')), "line 4: XML cannot hold a NUL"},
           {jflap_edge("<read>a</reed>"), "line 4: this tag does not close"},
           {jflap_edge("<read a>"), "line 4: the XML is malformed: expected ="},
           {good.substr(0, good.size() - 4), "line 5: the file ends"},
           {good + "\nmore", "line 6: there is text outside"},
           {good + "\n<structure/>", "line 6: there is more"},
           {"<?xml version='1.0'?>\n<!DOCTYPE s [<!ENTITY x SYSTEM 'file'>]><structure "
            "type=\"&x;\"/>",
            "line 2: a DOCTYPE"},
           {"<?xml version='1.0'?>\n<a><structure><type>", "line 2: the file ends"},
           {jflap_file("fa", deep), "line 3: the elements pass the limit"},
           {jflap_file("re", ""), "line 1: this <structure> has no <expression>"},
           {jflap_re(""), "line 3: the expression is empty"},
           {jflap_re("a+"), "line 3: the expression ends"},
           {jflap_re("(a"), "line 3: missing ')'"},
           {jflap_re("a)"), "line 3: unmatched ')'"},
           {jflap_re("(+a)"), "line 3: '+' needs an operand"}}) {
    try {
      const Pattern pattern(file);
      ADD_FAILURE() << message;
    } catch (const Error& error) {
      EXPECT_TRUE(std::string_view(error.what()).starts_with(message)) << error.what();
      EXPECT_LE(error.span().value_or(Span{0, SIZE_MAX}).end, file.size()) << message;
    }
  }
}

TEST(Jflap, RandomAutomataAcceptTheirWords) {
  Random random(1);
  const Strings words = all_words("ab", 4);
  for (int round = 0; round < 100; ++round) {
    const RandomAutomaton automaton(random, 1 + random.below(4), random.below(8),
                                    {"a", "b", "", "ab", "bba"});
    const Pattern pattern(automaton.jflap());
    Searcher searcher(pattern, {.at = At::whole});
    for (const std::string& word : words) {
      ASSERT_EQ(searcher.longest(word).has_value(), automaton.accepts(word))
          << pattern.source() << word;
    }
  }
}

TEST(Jflap, WhatIsWrittenReadsBack) {
  Random random(2);
  const Strings atoms{"a",     "\\[", "]",     "<", ",",     "&",     "[ ]",         "\\r",
                      "[λΣ∈]", "😀",  "\\x85", "-", "[ -~]", "[Z-^]", "[α-ωa-zA-Z]", "[\\[-я]"};
  for (int round = 0; round < 80; ++round) {
    const Pattern pattern(random.regex(atoms, 1 + random.below(3)));
    const Pattern written(convert(pattern, AutomatonFormat::jflap, {.complete = round % 2 == 0}));
    ASSERT_EQ(compare(pattern, written).relation, Relation::equal) << pattern.source();
    ASSERT_TRUE(written.warnings().empty()) << pattern.source();
    const AutomatonInfo info = *automaton_info(written);
    ASSERT_TRUE(info.deterministic && info.minimal && (info.complete || round % 2 == 1))
        << pattern.source();
  }
}

TEST(Jflap, RefusesToWriteWhatXmlCannotHold) {
  for (const char* regex : {".", "a\\x1B", "\\x{FFFF}"}) {
    try {
      (void)convert(Pattern(regex), AutomatonFormat::jflap);
      ADD_FAILURE() << regex;
    } catch (const Error& error) {
      EXPECT_EQ(error.kind(), ErrorKind::unsupported) << regex;
    }
  }
}

}  // namespace
}  // namespace regmax::testing
