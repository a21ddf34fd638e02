// Solutions as students write them. Each is right until it is given one of its slips.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/practicum.hpp"

namespace regmax::testing {

// An answer is a number, 1 for YES, 0 for NO, or this.
inline constexpr int kInf = 1'000'000;

// An input, split into its fields.
struct Problem {
  Problem(const Task& asked, std::string_view input);

  [[nodiscard]] bool is(std::initializer_list<int> numbers) const {
    return std::ranges::find(numbers, task) != numbers.end();
  }
  [[nodiscard]] bool at_start() const { return is({3, 8, 12, 15, 18}); }
  [[nodiscard]] bool at_end() const { return is({7, 10, 14, 17, 19}); }
  [[nodiscard]] bool is_modular() const { return is({1, 2, 5}); }
  [[nodiscard]] bool is_yes_or_no() const { return is({1, 3, 4, 5, 6, 7}); }

  int task;
  std::string rpn;
  char x = 0;
  int k = 0;
  int l = 0;
  std::string u;
};

// A slip, and the tasks in which it can change an answer.
struct Mutant {
  std::string_view slip;
  std::vector<int> tasks;
};

// Every task but these.
std::vector<int> all_but(std::initializer_list<int> numbers);

struct Solution {
  std::string_view name;
  int (*solve)(const Problem& problem, std::string_view slip);
  std::vector<int> tasks;
  std::vector<Mutant> mutants;
};

std::vector<Solution> all_solutions();

int exact_answer(const Task& task, std::string_view input);

// The stack machine that every solution has. `rules` has leaf, sum, product and star.
template <typename Rules>
auto evaluate(std::string_view rpn, Rules& rules) {
  std::vector<decltype(rules.leaf('1'))> stack;
  for (const char symbol : rpn) {
    if (symbol == '*') {
      stack.back() = rules.star(stack.back());
    } else if (symbol == '+' || symbol == '.') {
      const auto right = std::move(stack.back());
      stack.pop_back();
      stack.back() =
          symbol == '+' ? rules.sum(stack.back(), right) : rules.product(stack.back(), right);
    } else {
      stack.push_back(rules.leaf(symbol));
    }
  }
  return stack.back();
}

Solution four_runs();
Solution counter_table();
Solution run_lengths();
Solution intervals();
Solution thompson_search();
Solution glushkov_search();
Solution rewriting();
Solution count_sets();
Solution word_kinds();

}  // namespace regmax::testing
