// Each step of the working is held against the one before, by the definitions of the textbooks.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "export/tables/table.hpp"
#include "random_automaton.hpp"
#include "regmax/regmax.hpp"
#include "support/generators.hpp"

namespace regmax::testing {
namespace {

using Rows = std::set<std::size_t>;

Rows closed(const TransitionTable& table, Rows rows) {
  for (std::size_t size = 0; size != rows.size();) {
    size = rows.size();
    for (const std::size_t row : Rows(rows)) {
      rows.insert(table.states[row].epsilon.begin(), table.states[row].epsilon.end());
    }
  }
  return rows;
}

Rows start_rows(const TransitionTable& table) {
  Rows rows;
  for (std::size_t row = 0; row < table.states.size(); ++row) {
    if (table.states[row].start) rows.insert(row);
  }
  return closed(table, rows);
}

Rows stepped(const TransitionTable& table, const Rows& rows, std::size_t letter) {
  Rows next;
  for (const std::size_t row : rows) {
    next.insert(table.states[row].next[letter].begin(), table.states[row].next[letter].end());
  }
  return closed(table, next);
}

// The letters are a and b.
bool table_accepts(const TransitionTable& table, Rows rows, std::string_view word) {
  for (const char letter : word) rows = stepped(table, rows, letter - 'a');
  return std::ranges::any_of(rows, [&](std::size_t row) { return table.states[row].accepting; });
}

Rows members_of(const TransitionTable& table, std::size_t row) {
  return {table.states[row].members.begin(), table.states[row].members.end()};
}

std::size_t class_holding(const DfaWorking::Partition& classes, std::size_t state) {
  const auto holds = [&](const auto& states) { return std::ranges::count(states, state) > 0; };
  EXPECT_EQ(std::ranges::count_if(classes, holds), 1);
  return std::ranges::find_if(classes, holds) - classes.begin();
}

void check_subsets(const TransitionTable& nfa, const TransitionTable& dfa) {
  ASSERT_EQ(start_rows(dfa), Rows{0});
  ASSERT_EQ(members_of(dfa, 0), start_rows(nfa));
  std::set<Rows> distinct;
  for (std::size_t row = 0; row < dfa.states.size(); ++row) {
    const Rows members = members_of(dfa, row);
    ASSERT_TRUE(distinct.insert(members).second);
    ASSERT_EQ(dfa.states[row].accepting, table_accepts(nfa, members, ""));
    for (std::size_t letter = 0; letter < 2; ++letter) {
      ASSERT_EQ(dfa.states[row].next[letter].size(), 1U);
      ASSERT_EQ(members_of(dfa, dfa.states[row].next[letter][0]), stepped(nfa, members, letter));
    }
  }
}

// Two states stay together exactly if they were, and each letter leads them to the same class.
void check_round(const TransitionTable& dfa, const DfaWorking::Partition& before,
                 const DfaWorking::Round& round) {
  const auto target = [&](std::size_t state, std::size_t letter) {
    return class_holding(before, dfa.states[state].next[letter][0]);
  };
  std::map<std::vector<std::size_t>, TransitionTable::States> groups;
  for (std::size_t state = 0; state < dfa.states.size(); ++state) {
    groups[{class_holding(before, state), target(state, 0), target(state, 1)}].push_back(state);
  }
  ASSERT_EQ(round.classes.size(), groups.size());
  for (const auto& [key, states] : groups) ASSERT_EQ(std::ranges::count(round.classes, states), 1);

  // The splits, done in turn, make the one partition from the other.
  std::multiset<TransitionTable::States> classes(before.begin(), before.end());
  for (const auto& [letter, parts] : round.splits) {
    Rows whole;
    Rows targets;
    for (const TransitionTable::States& part : parts) {
      for (const std::size_t state : part)
        ASSERT_EQ(target(state, letter), target(part[0], letter));
      ASSERT_TRUE(targets.insert(target(part[0], letter)).second);
      whole.insert(part.begin(), part.end());
    }
    ASSERT_EQ(classes.erase({whole.begin(), whole.end()}), 1U);
    classes.insert(parts.begin(), parts.end());
  }
  ASSERT_TRUE(std::ranges::is_permutation(classes, round.classes));
}

void check_working(const Pattern& pattern, bool complete) {
  SCOPED_TRACE(pattern.source());
  const auto [nfa, subsets, rounds, minimal] = explain_dfa(pattern, {.complete = complete});
  ASSERT_EQ(nfa.letters, (Strings{"a", "b"}));
  Searcher searcher(pattern, {.at = At::whole});
  for (const std::string& word : all_words("ab", 3)) {
    ASSERT_EQ(table_accepts(nfa, start_rows(nfa), word), searcher.longest(word).has_value())
        << word;
  }
  check_subsets(nfa, subsets);
  for (std::size_t state = 0; state < subsets.states.size(); ++state) {
    ASSERT_EQ(class_holding(rounds[0].classes, state),
              subsets.states[state].accepting == subsets.states[0].accepting ? 0U : 1U);
  }
  for (std::size_t i = 1; i < rounds.size(); ++i)
    check_round(subsets, rounds[i - 1].classes, rounds[i]);
  check_round(subsets, rounds.back().classes, {rounds.back().classes});
  for (const TransitionTable::State& state : minimal.states) {
    ASSERT_EQ(std::ranges::count(rounds.back().classes, state.members), 1);
    for (std::size_t letter = 0; letter < 2; ++letter) {
      const std::size_t target = subsets.states[state.members[0]].next[letter][0];
      for (const std::size_t to : state.next[letter])
        ASSERT_TRUE(members_of(minimal, to).contains(target));
    }
  }
  // Hopcroft's algorithm, on another automaton, comes to the same table.
  ASSERT_EQ(detail::dfa_text(minimal),
            convert(pattern, AutomatonFormat::table, {.complete = complete}));
}

TEST(Working, EachStepFollowsFromTheOneBefore) {
  Random random(1);
  for (int round = 0; round < 120 && !HasFailure(); ++round) {
    const RandomAutomaton automaton(random, 1 + random.below(4), random.below(9),
                                    {"a", "b", "a", "b", "", "ab"});
    check_working(Pattern(automaton.doa(), {.alphabet = "ab"}), round % 2 == 0);
    check_working(Pattern(random.regex({"a", "b", ".", "$"}, 1 + random.below(4)),
                          {.alphabet = "ab", .unanchored = round % 5 == 0}),
                  round % 2 == 0);
  }
}

Strings names_in(const TransitionTable& table) {
  Strings names;
  for (const TransitionTable::State& state : table.states) names.push_back(state.name);
  return names;
}

Pattern doa_with(std::string_view start, std::string_view accepting, std::string_view body,
                 const PatternOptions& options = {}) {
  return Pattern(fmt::format("DOA: v1\nStart: {}\nAcceptance: {}\n--BEGIN--\n{}\n--END--", start,
                             accepting, body),
                 options);
}

TEST(Working, KeepsTheNamesOfAFile) {
  const DfaWorking nfa = explain_dfa(doa_with("q10 & A", "q2", "State: A\n-> aa q2"));
  EXPECT_EQ(names_in(nfa.nfa), (Strings{"A", "q2", "A.1", "q10"}));
  EXPECT_EQ(names_in(nfa.subsets), (Strings{"A'", "B", "C", "∅"}));

  const DfaWorking dfa = explain_dfa(doa_with("even", "", "State: even\n-> a \x1B[2J"));
  EXPECT_EQ(names_in(dfa.subsets), (Strings{"even", "\x1B[2J", "∅"}));
  EXPECT_EQ(to_text(dfa).find('\x1B'), std::string::npos);

  const Pattern twins(
      "<structure><type>fa</type><state id='0' name='q1'><initial/></state><state "
      "id='1'/></structure>");
  EXPECT_EQ(names_in(explain_dfa(twins).nfa), (Strings{"q1", "q1'"}));
}

TEST(Working, NoSubsetIsNamedLikeALetter) {
  EXPECT_EQ(names_in(explain_dfa(Pattern("[AC]*AC")).subsets), (Strings{"A'", "B", "C'"}));
}

TEST(Working, StopsAtItsLimit) {
  EXPECT_EQ(explain_dfa(Pattern("(a{100})*")).rounds.size(), 99U);
  for (const char* regex : {"a{100}", "[ab]*a[ab]{6}", "(a?){100000}"}) {
    try {
      (void)explain_dfa(Pattern(regex));
      ADD_FAILURE() << regex;
    } catch (const Error& error) {
      EXPECT_EQ(error.kind(), ErrorKind::limit) << regex;
    }
  }
}

TEST(Table, GroupsManyLettersInClasses) {
  EXPECT_EQ(convert(Pattern("[a-z]\\d*"), AutomatonFormat::table),
            "     state  \\d  [a-z]\n"
            "->   q0     -   q1\n"
            "   * q1     q1  -");
  EXPECT_EQ(explain_dfa(Pattern("[ε\\t .]")).nfa.letters, (Strings{"\\t", "[ ]", ".", "[ε]"}));
}

TEST(Draw, TheDfaIsTheSubsetConstructionOfTheNfa) {
  const auto sets_in = [](const TransitionTable& subsets) {
    return static_cast<std::uint64_t>(std::ranges::count_if(
        subsets.states, [](const auto& row) { return !row.members.empty(); }));
  };
  EXPECT_EQ(draw(Pattern("(aa)*|(aaa)*"), {.automaton = Automaton::dfa}).states, 7U);
  // Its NFA has 20,000 edges, which no subset may hold a copy of.
  EXPECT_EQ(draw(Pattern("(a?){200}"), {.automaton = Automaton::dfa, .max_memory = 1 << 22}).states,
            201U);
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    const Pattern pattern(random.regex({"a", "b", "[ab]"}, 1 + random.below(4)));
    const DfaWorking working = explain_dfa(pattern);
    ASSERT_EQ(draw(pattern, {.automaton = Automaton::nfa}).states, working.nfa.states.size());
    const Drawing dfa = draw(pattern, {.automaton = Automaton::dfa});
    ASSERT_EQ(dfa.states, sets_in(working.subsets)) << pattern.source();
  }
}

std::string properties_of(const Pattern& pattern) {
  const auto [states, deterministic, complete, minimal] = automaton_info(pattern).value();
  return fmt::format("{}{}{}{}", states, deterministic ? "d" : "", complete ? "c" : "",
                     minimal ? "m" : "");
}

Pattern with_ranges(std::string_view first, std::string_view second, int second_target) {
  return Pattern(fmt::format(
      "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>"
      "<transition><from>0</from><to>1</to><read>{}</read></transition>"
      "<transition><from>0</from><to>{}</to><read>{}</read></transition>"
      "<transition><from>1</from><to>0</to><read>[a-z]</read></transition></structure>",
      first, second_target, second));
}

TEST(AutomatonInfo, DescribesTheFileAsItIsWritten) {
  EXPECT_FALSE(automaton_info(Pattern("a")));
  EXPECT_FALSE(
      automaton_info(Pattern("<structure><type>re</type><expression>a</expression></structure>")));
  EXPECT_EQ(properties_of(doa_with("p & p", "p", "State: p\n-> a p\n-> a p")), "1dcm");
  EXPECT_EQ(properties_of(doa_with("p & q", "p", "")), "2c");
  EXPECT_EQ(properties_of(doa_with("p", "p", "State: p\n-> a p\n-> EPS p")), "1c");
  EXPECT_EQ(properties_of(doa_with("p", "p", "State: p\n-> a p\n-> ab p")), "1");
  EXPECT_EQ(properties_of(doa_with("p", "p", "State: p\n-> a p", {.alphabet = "ab"})), "1dm");
  EXPECT_EQ(properties_of(doa_with("p", "q", "State: p\n-> a p\n-> A q",
                                   {.ignore_case = true, .unanchored = true})),
            "2dm");
  EXPECT_EQ(properties_of(with_ranges("[a-z]", "[c-d]", 1)), "2dcm");
  EXPECT_EQ(properties_of(with_ranges("[a-m]", "[n-z]", 0)), "2dcm");
  EXPECT_EQ(properties_of(with_ranges("[a-m]", "[m-z]", 0)), "2c");
  EXPECT_EQ(properties_of(with_ranges("[a-m]", "[o-z]", 0)), "2dm");
}

TEST(AutomatonInfo, MinimalMeansReachableAndDistinct) {
  Random random(3);
  const Strings words = all_words("ab", 4);
  int minimal_ones = 0;
  for (int round = 0; round < 300; ++round) {
    const std::size_t size = 1 + random.below(4);
    std::string body;
    std::string accepting;
    for (std::size_t state = 0; state < size; ++state) {
      if (random.one_in(2)) accepting += fmt::format("{}{}", accepting.empty() ? "" : " & ", state);
      body += fmt::format("State: {}\n", state);
      for (const char letter : {'a', 'b'}) {
        if (!random.one_in(4)) body += fmt::format("-> {} {}\n", letter, random.below(size));
      }
    }
    const Pattern pattern = doa_with("0", accepting, body, {.alphabet = "ab"});
    const DfaWorking working = explain_dfa(pattern);
    std::set<Strings> languages;  // of the states that are reached
    for (const TransitionTable::State& subset : working.subsets.states) {
      if (subset.members.empty()) continue;
      Strings accepted = words;
      std::erase_if(accepted, [&](const std::string& word) {
        return !table_accepts(working.nfa, {subset.members[0]}, word);
      });
      languages.insert(accepted);
    }
    ASSERT_EQ(automaton_info(pattern)->minimal, languages.size() == size) << pattern.source();
    minimal_ones += languages.size() == size ? 1 : 0;
  }
  EXPECT_GT(minimal_ones, 50);
  EXPECT_LT(minimal_ones, 250);
}

}  // namespace
}  // namespace regmax::testing
