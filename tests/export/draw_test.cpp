#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdio>
#include <iomanip>
#include <map>
#include <set>
#include <sstream>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "support/interval_table.hpp"

namespace regmax::testing {
namespace {

using States = std::set<int>;

// An automaton over a, b and '-', read back from its DOT text.
class DrawnAutomaton {
 public:
  static constexpr std::string_view kLetters = "ab-";

  explicit DrawnAutomaton(const Drawing& drawing) {
    std::istringstream lines(drawing.dot);
    for (std::string line; std::getline(lines, line);) {
      int from = 0;
      int to = 0;
      const int numbers = std::sscanf(line.c_str(), "%d -> %d", &from, &to);
      if (numbers == 1 && line.find("doublecircle") != std::string::npos) accepting_.insert(from);
      if (numbers < 2) continue;
      std::string text;
      std::istringstream(line.substr(line.find('"'))) >> std::quoted(text);
      const Pattern label(text);
      for (const char letter : kLetters) {
        if (in_language(label, {&letter, 1})) next_[{from, letter}].insert(to);
      }
    }
  }

  [[nodiscard]] bool is_deterministic() const {
    return std::ranges::all_of(next_, [](const auto& entry) { return entry.second.size() == 1; });
  }

  bool accepts(std::string_view word, int from = 0) {
    States states{from};
    for (const char letter : word) {
      States next;
      for (const int state : states) next.merge(States(next_[{state, letter}]));
      states = next;
    }
    return std::ranges::any_of(states, [&](int state) { return accepting_.contains(state); });
  }

  // Moore's refinement, with a dead state added: the number of states that words tell apart.
  std::size_t distinct_states(int size) {
    std::vector<int> kinds(size + 1);
    std::map<std::vector<int>, int> ids;
    for (int round = 0; round <= size; ++round) {
      ids.clear();
      std::vector<int> refined;
      for (int state = 0; state <= size; ++state) {
        std::vector<int> signature{static_cast<int>(accepting_.count(state))};
        for (const char letter : kLetters) {
          const States& next = next_[{state, letter}];
          signature.push_back(kinds[next.empty() ? size : *next.begin()]);
        }
        refined.push_back(ids.emplace(signature, ids.size()).first->second);
      }
      kinds = refined;
    }
    return ids.size();
  }

 private:
  States accepting_;
  std::map<std::pair<int, char>, States> next_;
};

Pattern random_pattern(Random& random) {
  return Pattern(
      random.regex({"a", "b", "-", "[ab]", "[b-]", "a", "b", "\\b", "$"}, 1 + random.below(7)));
}

TEST(Draw, AllAutomataAcceptTheLanguage) {
  Random random(1);
  const Strings words = all_words(DrawnAutomaton::kLetters, 4);
  for (int round = 0; round < 300; ++round) {
    const Pattern pattern = random_pattern(random);
    DrawnAutomaton dfa(draw(pattern));
    DrawnAutomaton nfa(draw(pattern, {.automaton = Automaton::nfa}));
    DrawnAutomaton subsets(draw(pattern, {.automaton = Automaton::dfa}));
    ASSERT_TRUE(subsets.is_deterministic()) << pattern.source();
    for (const std::string& word : words) {
      const bool expected = in_language(pattern, word);
      ASSERT_EQ(dfa.accepts(word), expected) << pattern.source() << " on " << word;
      ASSERT_EQ(subsets.accepts(word), expected) << pattern.source() << " on " << word;
      ASSERT_EQ(nfa.accepts(word), expected) << pattern.source() << " on " << word;
    }
  }
}

TEST(Draw, TheDfaIsMinimalAndCanonical) {
  Random random(2);
  for (int round = 0; round < 500; ++round) {
    const Pattern pattern = random_pattern(random);
    const Drawing drawing = draw(pattern);
    DrawnAutomaton dfa(drawing);
    ASSERT_TRUE(dfa.is_deterministic()) << pattern.source();
    if (drawing.edges > 0) {
      ASSERT_EQ(dfa.distinct_states(static_cast<int>(drawing.states)), drawing.states + 1)
          << pattern.source();
    }
    const std::string source(pattern.source());
    ASSERT_EQ(draw(Pattern(fmt::format("[b-z][^\\s\\S]|{0}|{0}", source))).dot, drawing.dot)
        << source;
  }
}

TEST(Draw, HasTheKnownSizes) {
  EXPECT_EQ(draw(Pattern("(a|b)*abb")).edges, 8U);
  EXPECT_EQ(draw(Pattern("(a|b)*abb"), {.automaton = Automaton::nfa}).states, 4U);
  EXPECT_EQ(draw(Pattern("[ab]*a[ab]{9}")).states, 1024U);
  EXPECT_EQ(draw(Pattern("(a{50000})*|(a{25000})*")).states, 25'000U);
  for (const Automaton automaton : {Automaton::minimal_dfa, Automaton::nfa}) {
    const Drawing empty = draw(Pattern("a^"), {.automaton = automaton});
    EXPECT_EQ(empty.states, 1U);
    EXPECT_FALSE(DrawnAutomaton(empty).accepts(""));
  }
}

TEST(Draw, StopsAtTheBudget) {
  for (const Automaton automaton : {Automaton::minimal_dfa, Automaton::nfa}) {
    try {
      (void)draw(Pattern(".*a.{30}(b?){1000}"), {.automaton = automaton, .max_memory = 1 << 20});
      ADD_FAILURE();
    } catch (const Error& error) {
      EXPECT_EQ(error.kind(), ErrorKind::memory_limit);
    }
  }
}

}  // namespace
}  // namespace regmax::testing
