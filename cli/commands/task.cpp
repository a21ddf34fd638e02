#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "options/task_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"
#include "output/progress.hpp"
#include "output/task_working.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

constexpr Option kList{.name = "list", .help = "List the tasks: number, name, fields, question."};
constexpr Option kWitness{.name = "witness",
                          .help = "Add a line with the word behind the answer, if there is one."};
constexpr Option kWorking{.name = "explain",
                          .help = "Show the working: the rules, and a row for each subexpression."};

constexpr std::size_t kMaxInputSize = std::size_t{256} << 20;

Exit list_tasks(Format format) {
  for (const auto& [number, name, fields, question] : tasks()) {
    if (format == Format::json) {
      JsonObject()
          .number("task", number)
          .string("name", name)
          .string("fields", fields)
          .string("question", question)
          .print();
    } else {
      print_row({std::to_string(number), name, fields, question});
    }
  }
  return Exit::found;
}

// PowerShell redirects to files in UTF-16. A valid input has no character beyond one unit.
void convert_if_utf16(std::string& bytes) {
  const bool big_endian = bytes.starts_with("\xFE\xFF");
  if ((!big_endian && !bytes.starts_with("\xFF\xFE")) || bytes.size() % 2 != 0) return;
  std::string text;
  for (std::size_t i = 2; i < bytes.size(); i += 2) {
    const auto first = static_cast<std::uint8_t>(bytes[i]);
    const auto second = static_cast<std::uint8_t>(bytes[i + 1]);
    utf8::append(text, big_endian ? first << 8 | second : second << 8 | first);
  }
  bytes = std::move(text);
}

std::string read_input(const Task& task) {
  if (isatty(STDIN_FILENO) != 0) {
    stop_progress();
    print_diagnostic(
        "note",
        fmt::format("type 'α {}', with α in reverse Polish such as ab+*c., then Enter and Ctrl-D",
                    task.fields));
  }
  std::string bytes;
  std::array<char, 1 << 16> buffer;
  while (std::feof(stdin) == 0) {
    bytes.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), stdin));
    if (std::ferror(stdin) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot read standard input");
    }
    if (bytes.size() > kMaxInputSize) {
      throw Error(ErrorKind::limit,
                  fmt::format("the input passes the size limit of {} MiB", kMaxInputSize >> 20));
    }
  }
  convert_if_utf16(bytes);
  return bytes;
}

TaskAnswer solve(const Task& task, const std::string& input, const TaskOptions& options) {
  try {
    return solve_task(task, input, options);
  } catch (const Error& error) {
    if (!error.span()) throw;
    const std::size_t end = std::max(input.find_last_not_of("\r\n") + 1, error.span()->end);
    throw Diagnostic(describe_pattern_error(error, std::string_view(input).substr(0, end)));
  }
}

// An input too large to explain still has its answer.
std::optional<TaskWorking> working_for(const Task& task, std::string_view input) {
  try {
    return explain_task(task, input);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::limit) throw;
    print_diagnostic("note", fmt::format("the working is left out: {}", error.what()));
    return std::nullopt;
  }
}

void print_answer(const Task& task, const TaskAnswer& answer,
                  const std::optional<TaskWorking>& working, const Arguments& arguments) {
  using Kind = TaskAnswer::Kind;
  const Style style(arguments);
  const std::string text = answer_text(answer, arguments);
  const std::optional<std::string> witness = witness_text(answer);
  if (style.format() == Format::json) {
    return JsonObject()
        .number("task", task.number)
        .string("answer", text)
        .boolean("unbounded", answer.kind == Kind::unbounded)
        .string("witness", witness)
        .object("working", working ? std::optional(to_json(*working)) : std::nullopt)
        .print();
  }
  print_row({escaped(text)});
  if (!arguments.has(kWitness) || style.format() == Format::quiet) return;
  if (witness) {
    print_row({style.evidence(*witness)});
  } else if (answer.kind != Kind::no && answer.kind != Kind::none) {
    flush_output();
    print_diagnostic(
        "note",
        fmt::format("the witness is left out: it passes the limit of {} letters", kMaxTextLength));
  }
}

Exit run_task(Arguments& arguments) {
  const Format format = Style(arguments).format();
  arguments.allow_one_of({kWorking, kQuiet});
  if (arguments.has(kList)) {
    arguments.expect_no_operands();
    return list_tasks(format);
  }
  const Task task = take_task(arguments);
  if (!arguments.take_operands().empty()) {
    throw UsageError(fmt::format("the input goes on standard input: echo 'α {}' | regmax task {}",
                                 task.fields, task.number));
  }
  const TaskOptions options{.max_memory = max_memory(arguments)};
  std::string input;
  TaskAnswer answer;
  try {
    input = read_input(task);
    answer = solve(task, input, options);
  } catch (const std::exception&) {
    if (format != Format::json) print_row({"ERROR"});
    throw;
  }
  const std::optional<TaskWorking> working =
      arguments.has(kWorking) ? working_for(task, input) : std::nullopt;
  print_answer(task, answer, working, arguments);
  if (working && format == Format::plain) print_working(*working);
  return Exit::found;
}

}  // namespace

Command task_command() {
  return {
      .name = "task",
      .operands = "N",
      .summary = "Solve a task of the MIPT formal-languages practicum.",
      .description =
          "Solves task N, given by number or name. Standard input holds α, in reverse Polish over "
          "a b c 1 . + *, and then the task's fields. A missing u is the empty word.\n"
          "Prints YES, NO, a number, or INF (unbounded, or no such word), and exits with 0. On bad "
          "input it prints ERROR, gives the reason on standard error, and exits with 2.",
      .options = options_of({kList, kWitness, kWorking, kNoWord, kMaxMemory}, {kOutputOptions}),
      .examples = {{"echo 'ab+c.aba.*.bac.+.+* a' | regmax task 18",
                    "2: some word starts with aa, and none with aaa."},
                   {"echo 'aa.*b. a 3' | regmax task shortest-run --witness",
                    "5, and the word aaaab."},
                   {"echo 'aa.aaa..+* a 5' | regmax task 6 --explain",
                    "YES, and the table that leads to it."}},
      .run = run_task,
  };
}

}  // namespace regmax::cli
