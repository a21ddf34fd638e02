#include <gtest/gtest.h>

#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

using Cells = std::vector<std::string>;

std::string ending_for(const TaskAnswer& answer) {
  switch (answer.kind) {
    case TaskAnswer::Kind::yes: return "the answer is YES.";
    case TaskAnswer::Kind::no: return "the answer is NO.";
    case TaskAnswer::Kind::unbounded: return "the answer is INF.";
    case TaskAnswer::Kind::none: return "there is no such word.";
    case TaskAnswer::Kind::number: break;
  }
  return "the answer is " + std::to_string(answer.number) + ".";
}

TEST(TaskWorking, EndsInTheAnswerAndInThePattern) {
  for (const Task& task : tasks()) {
    for (const std::string& input : generate_task_inputs(task, 120, 7)) {
      SCOPED_TRACE(std::string(task.name) + ": " + input);
      const TaskWorking working = explain_task(task, input);
      ASSERT_TRUE(working.conclusion.ends_with(ending_for(solve_task(task, input))))
          << working.conclusion;
      for (const Cells& row : working.rows) ASSERT_EQ(row.size(), working.columns.size());
      const Pattern given(input.substr(0, input.find(' ')), {.syntax = Syntax::rpn});
      const Pattern shown(working.rows.back().front(), {.syntax = Syntax::textbook});
      ASSERT_EQ(compare(given, shown).relation, Relation::equal);
    }
  }
}

TEST(TaskWorking, HasTheColumnsThatTheTaskNeeds) {
  const auto last_row = [](std::string_view task, std::string_view input) {
    return explain_task(find_task(task), input).rows.back();
  };
  EXPECT_EQ(last_row("1", "aa.* 4 1"), (Cells{"(aa)*", "{0, 2}"}));
  EXPECT_EQ(last_row("11", "ab.aa.+* a 2"), (Cells{"(ab+aa)*", "{0: 0, 1: 2, 2: 2}"}));
  EXPECT_EQ(last_row("10", "ba.1+ a 1"), (Cells{"ba+1", "{0: 0}", "{0: 0, 1: 2}"}));
  EXPECT_EQ(last_row("15", "ab+c. bca"), (Cells{"(a+b)c", "{bc}", "{ε, a, b, bc}"}));
  EXPECT_EQ(last_row("20", "a b · a · ∗ a"), (Cells{"(aba)*", "0", "1", "1", "2"}));
}

TEST(TaskWorking, StopsAtItsLimits) {
  const auto refuses = [](std::string_view task, const std::string& input) {
    try {
      (void)explain_task(find_task(task), input);
    } catch (const Error& error) {
      return error.kind() == ErrorKind::limit;
    }
    return false;
  };
  EXPECT_FALSE(refuses("6", "a* a 200"));
  EXPECT_TRUE(refuses("6", "a* a 201"));
  EXPECT_FALSE(refuses("4", "a* a 18446744073709551615"));
  EXPECT_FALSE(refuses("17", "a* " + std::string(63, 'a')));
  EXPECT_TRUE(refuses("17", "a* " + std::string(64, 'a')));
  EXPECT_FALSE(refuses("20", 'a' + std::string(499, '*') + " a"));
  EXPECT_TRUE(refuses("20", 'a' + std::string(500, '*') + " a"));
}

}  // namespace
}  // namespace regmax::testing
