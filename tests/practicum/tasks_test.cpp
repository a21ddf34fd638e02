#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <set>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "support/interval_table.hpp"

namespace regmax::testing {
namespace {

using Kind = TaskAnswer::Kind;
using Words = std::set<std::string>;

constexpr std::size_t kBound = 5;

Words operator|(Words left, const Words& right) {
  left.insert(right.begin(), right.end());
  return left;
}

Words operator*(const Words& left, const Words& right) {
  Words result;
  for (const std::string& head : left) {
    for (const std::string& tail : right) {
      if (head.size() + tail.size() <= kBound) result.insert(head + tail);
    }
  }
  return result;
}

// Every word of a language up to kBound letters, and every such piece of a word of any length.
struct Enumeration {
  Words words;
  Words prefixes;
  Words suffixes;
  Words factors;

  [[nodiscard]] const Words& pieces(At at) const {
    return at == At::start ? prefixes : at == At::end ? suffixes : factors;
  }
};

Enumeration enumerate(std::string_view rpn) {
  std::vector<Enumeration> stack;
  for (const char symbol : rpn) {
    if (symbol == '*') {
      Enumeration& body = stack.back();
      Words star{""};
      for (std::size_t i = 0; i < kBound; ++i) star = star | star * body.words;
      body = {star, star * body.prefixes, body.suffixes * star,
              body.factors | body.suffixes * star * body.prefixes};
    } else if (symbol == '.' || symbol == '+') {
      const Enumeration r = std::move(stack.back());
      stack.pop_back();
      Enumeration& l = stack.back();
      if (symbol == '+') {
        l = {l.words | r.words, l.prefixes | r.prefixes, l.suffixes | r.suffixes,
             l.factors | r.factors};
      } else {
        l = {l.words * r.words, l.prefixes | l.words * r.prefixes,
             r.suffixes | l.suffixes * r.words, l.factors | r.factors | l.suffixes * r.prefixes};
      }
    } else {
      const std::string word(symbol == '1' ? 0 : 1, symbol);
      stack.push_back({{word}, {"", word}, {"", word}, {"", word}});
    }
  }
  return stack.back();
}

bool holds_at(const std::string& word, const std::string& piece, At at) {
  if (at == At::any) return word.find(piece) != std::string::npos;
  return at == At::start ? word.starts_with(piece) : word.ends_with(piece);
}

// Holds the twenty tasks on one pattern against its enumeration. What lies beyond the bound is
// proved by the witness.
class TaskChecker {
 public:
  explicit TaskChecker(const std::string& rpn)
      : rpn_(rpn), pattern_(rpn, {.syntax = Syntax::rpn}), language_(enumerate(rpn)) {}

  void check_all(Random& random) const {
    const char x = random.pick(std::string_view("aab"));
    const std::size_t k = random.below(5);
    const std::size_t l = random.below(k + 1);
    const std::string with_x = std::string(1, x) + ' ';
    const auto count = [&](const std::string& word) -> std::size_t {
      return std::ranges::count(word, x);
    };

    for (const int task : {1, 2}) {
      check_search(task, std::to_string(k + 1) + ' ' + std::to_string(l),
                   [&](const std::string& word) { return word.size() % (k + 1) == l; });
    }
    check_search(5, with_x + std::to_string(k + 1),
                 [&](const std::string& word) { return count(word) % (k + 1) == 0; });
    for (const int task : {6, 11}) {
      check_search(task, with_x + std::to_string(k),
                   [&](const std::string& word) { return count(word) == k; });
    }

    struct Place {
      At at;
      int has_run, shortest_run, longest_word, longest_piece, max_run;
    };
    const std::string run(k, x);
    const std::string u = random.text({"a", "a", "b", "b", "c"}, random.below(kBound + 1));
    for (const Place& place : {Place{At::start, 3, 8, 12, 15, 18}, Place{At::any, 4, 9, 13, 16, 20},
                               Place{At::end, 7, 10, 14, 17, 19}}) {
      const Words& pieces = language_.pieces(place.at);
      for (const int task : {place.has_run, place.shortest_run}) {
        const bool found =
            check_search(task, with_x + std::to_string(k),
                         [&](const std::string& word) { return holds_at(word, run, place.at); });
        EXPECT_EQ(found, pieces.contains(run)) << "task " << task << ": " << rpn_ << ' ' << run;
      }
      check_longest(place.longest_word, u, place.at, language_.words);
      check_longest(place.longest_piece, u, place.at, pieces);
      check_max_run(place.max_run, x, place.at);
    }
  }

 private:
  [[nodiscard]] TaskAnswer solve(int task, const std::string& fields) const {
    return solve_task(tasks()[task - 1], rpn_ + ' ' + fields);
  }

  // Returns whether the task found a word.
  bool check_search(int task, const std::string& fields,
                    const std::function<bool(const std::string&)>& wanted) const {
    SCOPED_TRACE("task " + std::to_string(task) + ": " + rpn_ + ' ' + fields);
    const TaskAnswer answer = solve(task, fields);
    const bool is_yes_or_no = tasks()[task - 1].name.starts_with("has-");
    const Kind found = is_yes_or_no ? Kind::yes : Kind::number;
    const Kind missing = is_yes_or_no ? Kind::no : Kind::none;
    EXPECT_EQ(answer.kind, answer.witness ? found : missing);
    if (answer.witness) {
      EXPECT_TRUE(wanted(*answer.witness) && in_language(pattern_, *answer.witness))
          << *answer.witness;
      EXPECT_TRUE(is_yes_or_no || answer.number == answer.witness->size());
    }
    for (const std::string& word : language_.words) {
      EXPECT_TRUE(!wanted(word) || (answer.witness && answer.number <= word.size())) << word;
    }
    return answer.witness.has_value();
  }

  void check_longest(int task, const std::string& u, At at, const Words& allowed) const {
    SCOPED_TRACE("task " + std::to_string(task) + ": " + rpn_ + ' ' + u);
    std::optional<std::size_t> best;
    for (const std::string& word : allowed) {
      if (holds_at(u, word, at)) best = std::max(best.value_or(0), word.size());
    }
    const TaskAnswer answer = solve(task, u);
    ASSERT_EQ(answer.kind, best ? Kind::number : Kind::none);
    if (!best) return;
    EXPECT_EQ(answer.number, *best);
    const std::string piece = answer.witness.value();
    EXPECT_TRUE(piece.size() == best && allowed.contains(piece) && holds_at(u, piece, at)) << piece;
  }

  void check_max_run(int task, char x, At at) const {
    SCOPED_TRACE("task " + std::to_string(task) + ": " + rpn_ + ' ' + x);
    const TaskAnswer answer = solve(task, {x});
    std::string word;
    std::size_t run = answer.number;
    if (answer.kind == Kind::unbounded) {
      run = rpn_.size() + 1;  // A run longer than the pattern goes round a loop.
      word = answer.pump.value().prefix;
      for (std::size_t i = 0; i < run; ++i) word += answer.pump->loop;
      word += answer.pump->suffix;
    } else {
      ASSERT_EQ(answer.kind, Kind::number);
      word = answer.witness.value();
      EXPECT_FALSE(language_.pieces(at).contains(std::string(run + 1, x)));
    }
    EXPECT_TRUE(holds_at(word, std::string(run, x), at) && in_language(pattern_, word)) << word;
  }

  std::string rpn_;
  Pattern pattern_;
  Enumeration language_;
};

TEST(Tasks, AgreeWithEnumerationOnEverySmallPattern) {
  Random random(1);
  for (const std::string& rpn : all_rpn_patterns("ab1", 6)) {
    TaskChecker(rpn).check_all(random);
    if (HasFailure()) return;
  }
}

TEST(Tasks, AgreeWithEnumerationOnRandomPatterns) {
  Random random(2);
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    const Pattern pattern(random.regex({"a", "a", "b", "b", "c", "()"}, 3 + random.below(4)));
    const std::string rpn = convert(pattern, Syntax::rpn);
    if (rpn.size() <= 40) TaskChecker(rpn).check_all(random);
  }
}

TEST(Tasks, TellAMissingUFromTheTailOfThePattern) {
  const Task task = find_task("longest-substring");
  EXPECT_EQ(solve_task(task, "a").kind, Kind::none);
  EXPECT_EQ(solve_task(task, "a b + ∗").witness, "");
  EXPECT_EQ(solve_task(task, "a b+* ε").witness, "");
  EXPECT_EQ(solve_task(task, "a a").witness, "a");
  EXPECT_EQ(solve_task(task, "a b+* ab").witness, "ab");
}

TEST(Tasks, PointAtTheMistake) {
  const auto place = [](std::string_view task, std::string_view input) {
    try {
      (void)solve_task(find_task(task), input);
      return std::string("no error");
    } catch (const Error& error) {
      const Span span = error.span().value();
      return std::string(input.substr(span.start, span.end - span.start));
    }
  };
  EXPECT_EQ(place("18", "\uFEFFa b.+ a"), "+");
  EXPECT_EQ(place("18", "a0+ a"), "0");
  for (const std::string symbol : {"&", "~", "∩", "¬", "|", "∪", "λ", "∅", "d"})
    EXPECT_EQ(place("18", "ab" + symbol + " a"), symbol);
  EXPECT_EQ(place("18", "aс+ a"), "с");
  EXPECT_EQ(place("18", "ab+ ab"), "ab");
  EXPECT_EQ(place("13", "ab+ a\xFF"), "\xFF");
  EXPECT_EQ(place("13", "ab+ a1b"), "1");
  EXPECT_EQ(place("1", "a 3 4"), "4");
  EXPECT_EQ(place("5", "a a 0"), "0");
  EXPECT_EQ(place("6", "a a -1"), "-1");
  EXPECT_THROW((void)solve_task(Task{}, "a a"), Error);
}

}  // namespace
}  // namespace regmax::testing
