#include "options/task_options.hpp"

#include <fmt/format.h>

namespace regmax::cli {

Task take_task(Arguments& arguments) {
  try {
    return find_task(arguments.take_operand("N, the task's number or name,"));
  } catch (const Error& error) {
    throw UsageError(fmt::format("{}, as 'regmax task --list' shows", error.what()));
  }
}

std::string answer_text(const TaskAnswer& answer, const Arguments& arguments) {
  switch (answer.kind) {
    case TaskAnswer::Kind::yes: return "YES";
    case TaskAnswer::Kind::no: return "NO";
    case TaskAnswer::Kind::number: return std::to_string(answer.number);
    case TaskAnswer::Kind::none: return arguments.value(kNoWord).value_or("INF");
    case TaskAnswer::Kind::unbounded: break;
  }
  return "INF";
}

std::optional<std::string> witness_text(const TaskAnswer& answer) {
  if (!answer.pump) return answer.witness;
  return fmt::format("{}({})*{}", answer.pump->prefix, answer.pump->loop, answer.pump->suffix);
}

}  // namespace regmax::cli
