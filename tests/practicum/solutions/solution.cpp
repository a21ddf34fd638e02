#include "solution.hpp"

#include <sstream>

namespace regmax::testing {

Problem::Problem(const Task& asked, std::string_view input) : task(asked.number) {
  std::istringstream fields{std::string(input)};
  fields >> rpn;
  for (const char field : asked.fields) {
    if (field == 'x') fields >> x;
    if (field == 'k') fields >> k;
    if (field == 'l') fields >> l;
    if (field == 'u') fields >> u;
  }
}

std::vector<int> all_but(std::initializer_list<int> numbers) {
  std::vector<int> rest;
  for (const Task& task : tasks()) {
    if (std::ranges::count(numbers, task.number) == 0) rest.push_back(task.number);
  }
  return rest;
}

std::vector<Solution> all_solutions() {
  return {four_runs(),       counter_table(), run_lengths(), intervals(), thompson_search(),
          glushkov_search(), rewriting(),     count_sets(),  word_kinds()};
}

int exact_answer(const Task& task, std::string_view input) {
  const TaskAnswer answer = solve_task(task, input);
  if (answer.kind == TaskAnswer::Kind::yes || answer.kind == TaskAnswer::Kind::no)
    return answer.kind == TaskAnswer::Kind::yes ? 1 : 0;
  return answer.kind == TaskAnswer::Kind::number ? static_cast<int>(answer.number) : kInf;
}

}  // namespace regmax::testing
