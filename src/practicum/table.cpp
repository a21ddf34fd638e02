#include "practicum/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "regmax/error.hpp"

namespace regmax::detail {
namespace {

using enum Question;
using enum Reply;

// clang-format off
constexpr std::array<TaskRow, 20> kRows{{
  {{1, "has-length-mod", "k l", "Is some word's length l modulo k?"},
   length_mod, yes_or_no},
  {{2, "min-length-mod", "k l", "The least length of a word that is l modulo k"},
   length_mod, number},
  {{3, "has-prefix-run", "x k", "Does some word start with x^k?"},
   has_run, yes_or_no, At::start},
  {{4, "has-run", "x k", "Does some word contain x^k?"},
   has_run, yes_or_no, At::any},
  {{5, "has-count-multiple", "x k", "Is some word's count of x a multiple of k?"},
   count_multiple, yes_or_no},
  {{6, "has-count", "x k", "Has some word exactly k letters x?"},
   count, yes_or_no},
  {{7, "has-suffix-run", "x k", "Does some word end with x^k?"},
   has_run, yes_or_no, At::end},
  {{8, "shortest-prefix-run", "x k", "The least length of a word that starts with x^k"},
   shortest_run, number, At::start},
  {{9, "shortest-run", "x k", "The least length of a word that contains x^k"},
   shortest_run, number, At::any},
  {{10, "shortest-suffix-run", "x k", "The least length of a word that ends with x^k"},
   shortest_run, number, At::end},
  {{11, "shortest-count", "x k", "The least length of a word with exactly k letters x"},
   count, number},
  {{12, "longest-prefix", "u", "The longest prefix of u that is a word"},
   longest, number, At::start},
  {{13, "longest-substring", "u", "The longest substring of u that is a word"},
   longest, number, At::any},
  {{14, "longest-suffix", "u", "The longest suffix of u that is a word"},
   longest, number, At::end},
  {{15, "longest-prefix-of-prefix", "u", "The longest prefix of u that starts some word"},
   longest, number, At::start, Of::prefix},
  {{16, "longest-factor", "u", "The longest substring of u that some word contains"},
   longest, number, At::any, Of::factor},
  {{17, "longest-suffix-of-suffix", "u", "The longest suffix of u that ends some word"},
   longest, number, At::end, Of::suffix},
  {{18, "run-start", "x", "The greatest k such that some word starts with x^k"},
   max_run, number, At::start},
  {{19, "run-end", "x", "The greatest k such that some word ends with x^k"},
   max_run, number, At::end},
  {{20, "run-any", "x", "The greatest k such that some word contains x^k"},
   max_run, number, At::any},
}};
// clang-format on

[[noreturn]] void refuse_task(std::string_view name) {
  throw Error(ErrorKind::argument,
              fmt::format("there is no task '{}'; tasks go by name, or by number from 1 to {}",
                          name, kRows.size()));
}

}  // namespace

const TaskRow& row_of(const Task& task) {
  if (task.number < 1 || task.number > std::ssize(kRows)) refuse_task(std::to_string(task.number));
  return kRows[task.number - 1];
}

}  // namespace regmax::detail

namespace regmax {

std::span<const Task> tasks() {
  static constexpr auto kTasks = [] {
    std::array<Task, detail::kRows.size()> result;
    std::ranges::transform(detail::kRows, result.begin(), &detail::TaskRow::task);
    return result;
  }();
  return kTasks;
}

Task find_task(std::string_view name_or_number) {
  for (const Task& task : tasks()) {
    if (name_or_number == task.name || name_or_number == fmt::format("{}", task.number) ||
        name_or_number == fmt::format("{:02}", task.number)) {
      return task;
    }
  }
  detail::refuse_task(name_or_number);
}

}  // namespace regmax
