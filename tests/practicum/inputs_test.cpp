#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <set>

#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

// A wrong solution, as the right one run on a misread input.
struct Slip {
  std::string_view name;
  std::function<std::string(const std::string&)> misread;
  std::string_view needs;  // a field; empty if every task can slip so
};

// Reads every `symbol` of α as `replacement`, where '#' stands for the operand of a star.
Slip misreading(std::string_view name, char symbol, std::string_view replacement) {
  return {name, [=](const std::string& input) {
            const std::size_t end = std::min(input.find(' '), input.size());
            std::vector<std::string> stack;
            for (const char next : input.substr(0, end)) {
              std::string operands;
              for (int i = next == '*' ? 1 : next == '.' || next == '+' ? 2 : 0; i > 0; --i) {
                operands.insert(0, stack.back());
                stack.pop_back();
              }
              // Nested stars would make the text grow exponentially.
              const bool slips = next == symbol && operands.size() < 100;
              std::string& text = stack.emplace_back(slips ? "" : operands + next);
              for (const char part : slips ? replacement : "")
                text += part == '#' ? operands : std::string(1, part);
            }
            return stack.back() + input.substr(end);
          }};
}

Slip misreading_k(std::string_view name, std::uint64_t (*change)(std::uint64_t)) {
  return {name,
          [=](const std::string& input) {
            const std::size_t start = input.rfind(' ') + 1;
            return input.substr(0, start) +
                   std::to_string(change(std::stoull(input.substr(start))));
          },
          "x k"};
}

std::vector<Slip> slips() {
  return {
      misreading("a star needs a round", '*', "##*."),
      misreading("a star takes at most two rounds", '*', "#1+#1+."),
      misreading("the empty word is a letter", '1', "c"),
      misreading("a sum is a product", '+', "#."),
      misreading_k("k is off by one", [](std::uint64_t k) { return k + 1; }),
      {"u is cut short",
       [](const std::string& input) {
         return input.substr(0, std::min(input.find(' '), input.size()) + 13);
       },
       "u"},
  };
}

bool differs(const Task& task, const Slip& slip, const std::string& input) {
  const TaskAnswer right = solve_task(task, input);
  const TaskAnswer wrong = solve_task(task, slip.misread(input));
  return right.kind != wrong.kind || right.number != wrong.number;
}

TEST(TaskInputs, AreDistinctShortestFirstAndFixedByTheSeed) {
  for (const Task& task : tasks()) {
    const std::vector<std::string> inputs = generate_task_inputs(task, 50, 1);
    EXPECT_EQ(std::set(inputs.begin(), inputs.end()).size(), 50U);
    EXPECT_TRUE(std::ranges::is_sorted(inputs, {}, &std::string::size));
    EXPECT_EQ(inputs, generate_task_inputs(task, 50, 1));
    EXPECT_NE(inputs, generate_task_inputs(task, 50, 2));
  }
}

TEST(TaskInputs, CatchEverySlipAndShrinkIt) {
  for (const Task& task : tasks()) {
    const std::vector<std::string> inputs = generate_task_inputs(task, 500, 0);
    for (const Slip& slip : slips()) {
      if (!slip.needs.empty() && slip.needs != task.fields) continue;
      // Modulo k, k rounds of a star count as none.
      if (slip.name == "a star needs a round" && (task.number == 1 || task.number == 5)) continue;
      SCOPED_TRACE(std::string(task.name) + ": " + std::string(slip.name));
      const auto fails = [&](std::string_view input) {
        return differs(task, slip, std::string(input));
      };
      const auto caught = std::find_if(inputs.rbegin(), inputs.rend(), fails);
      ASSERT_NE(caught, inputs.rend());
      const std::string shrunk = shrink_task_input(task, *caught, fails);
      EXPECT_TRUE(fails(shrunk)) << shrunk;
      EXPECT_LE(shrunk.size(), 28U) << *caught << " became " << shrunk;
    }
  }
}

TEST(TaskInputs, ReachTheEdgesOfEachField) {
  for (const Task& task : tasks()) {
    const std::vector<std::string> inputs = generate_task_inputs(task, 500, 0);
    const auto some = [&](const char* regex) {
      const Pattern pattern(regex);
      return std::ranges::any_of(
          inputs, [&](const std::string& input) { return longest(pattern, input).has_value(); });
    };
    SCOPED_TRACE(task.name);
    EXPECT_TRUE(some(R"(\*\*)") && some("^1( |$)") && some(R"(\S{30})"));
    EXPECT_EQ(some(" [abc] 0$"), task.fields == "x k" && task.number != 5);
    EXPECT_EQ(some(R"( (6[5-9]|[78]\d))"), task.fields.size() > 1);
    EXPECT_EQ(some(R"(^\S+$)") && some(" [abc]{20}"), task.fields == "u");
  }
}

TEST(TaskInputs, LeaveOutWhatACourseHasNot) {
  const TaskInputOptions options{true, true, true};
  for (const Task& task : tasks()) {
    const auto is_allowed = [&](std::string_view input) {
      const std::size_t space = input.find(' ');
      return space != std::string_view::npos && input.find('1') > space &&
             !(task.fields == "x k" && input.ends_with(" 0"));
    };
    const std::vector<std::string> inputs = generate_task_inputs(task, 300, 0, options);
    EXPECT_EQ(inputs.size(), 300U);
    for (const std::string& input : inputs) ASSERT_TRUE(is_allowed(input)) << input;
    const auto checked = [&](std::string_view input) {
      EXPECT_TRUE(is_allowed(input)) << input;
      return input.find('*') != std::string_view::npos || input.size() > 5;
    };
    EXPECT_LT(shrink_task_input(task, inputs.back(), checked, options).size(), 10U);
  }
}

TEST(TaskInputs, HaveEachKindOfAnswerEvenIfFew) {
  for (const Task& task : tasks()) {
    const auto kinds = [&](std::size_t count) {
      std::set<std::pair<TaskAnswer::Kind, bool>> seen;
      for (const std::string& input : generate_task_inputs(task, count, 0)) {
        const TaskAnswer answer = solve_task(task, input);
        seen.emplace(answer.kind, answer.number == 0);
      }
      return seen;
    };
    EXPECT_EQ(kinds(3), kinds(200)) << task.name;
  }
}

TEST(TaskInputs, ComeInAnyNumber) {
  for (const Task& task : tasks()) {
    for (const std::size_t count : {0, 1, 2, 7})
      EXPECT_EQ(generate_task_inputs(task, count, count).size(), count);
  }
}

TEST(TaskInputs, CanBeCancelled) {
  const Task task = find_task("9");
  const CancelScope scope([] { return true; });
  const auto is_cancelled = [](const auto& call) {
    try {
      (void)call();
    } catch (const Error& error) {
      return error.kind() == ErrorKind::cancelled;
    }
    return false;
  };
  const std::string word = std::string(250, 'a') + std::string(249, '.');
  EXPECT_TRUE(is_cancelled([&] { return generate_task_inputs(task, 100'000, 0); }));
  EXPECT_TRUE(is_cancelled([&] { return explain_task(task, word + " a 200"); }));
  EXPECT_TRUE(is_cancelled(
      [&] { return shrink_task_input(task, word + " a 200", [](auto) { return false; }); }));
}

TEST(TaskInputs, ShrinkToTheCause) {
  const auto has_nested_star = [](std::string_view input) {
    return input.find("**") != std::string_view::npos;
  };
  EXPECT_EQ(shrink_task_input(find_task("2"), "a b+ ∗∗ c. a+ 70 9", has_nested_star), "a** 1 0");
  EXPECT_EQ(shrink_task_input(find_task("13"), "cab.**. abcabc", has_nested_star), "a**");
}

}  // namespace
}  // namespace regmax::testing
