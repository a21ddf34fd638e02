#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <chrono>
#include <filesystem>

#include "base/utf8.hpp"
#include "commands/all.hpp"
#include "judge/subprocess.hpp"
#include "options/common_options.hpp"
#include "options/task_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr Option kCases{.name = "cases", .value = "N", .help = "Try N inputs. Default: 500."};
constexpr Option kSeed{
    .name = "seed", .value = "N", .help = "Another seed gives other inputs. Default: 0."};
constexpr Option kTimeout{.name = "timeout",
                          .value = "SECONDS",
                          .help = "The time for one input, such as 0.5. Default: 5."};

constexpr std::uint64_t kDefaultCases = 500;
constexpr Seconds kDefaultTimeout{5};
constexpr Seconds kShrinkingTime{8};
constexpr std::size_t kMaxOutputSize = std::size_t{1} << 20;
// The bytes of a solution's output, and the bytes and lines at the end of its standard error, that
// a report shows.
constexpr std::size_t kShownSize = 300;
constexpr int kShownLines = 10;

constexpr std::string_view kWhiteSpace = " \t\n\v\f\r";
constexpr std::string_view kByteOrderMark = "\uFEFF";

Seconds timeout(const Arguments& arguments) {
  const std::optional<std::string> text = arguments.value(kTimeout);
  if (!text) return kDefaultTimeout;
  constexpr double kDay = 86'400;
  double seconds = 0;
  const char* end = text->data() + text->size();
  if (std::from_chars(text->data(), end, seconds).ptr == end && seconds > 0 && seconds <= kDay) {
    return Seconds(seconds);
  }
  throw UsageError(fmt::format(
      "--timeout needs seconds, above 0 and up to the limit of {}, not '{}'", kDay, *text));
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kWhiteSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kWhiteSpace) + 1);
}

// Lower case, with single spaces between words: "1 2" is not taken for 12. A byte-order mark is
// dropped, or the report would show two answers that look the same.
std::string normalized(std::string_view text) {
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  std::string result;
  for (const char byte : trimmed(text)) {
    if (kWhiteSpace.find(byte) == std::string_view::npos) {
      result += static_cast<char>(std::tolower(static_cast<unsigned char>(byte)));
    } else if (!result.ends_with(' ')) {
      result += ' ';
    }
  }
  return result;
}

std::string head_of(std::string_view text) {
  const std::size_t end = utf8::floor_boundary(text, kShownSize);
  return fmt::format("{}{}", text.substr(0, end), end < text.size() ? "…" : "");
}

std::string tail_of(std::string_view text) {
  std::size_t start = utf8::ceil_boundary(text, text.size() - std::min(text.size(), kShownSize));
  for (auto lines = std::ranges::count(text.substr(start), '\n') + 1; lines > kShownLines;
       --lines) {
    start = text.find('\n', start) + 1;
  }
  return fmt::format("{}{}", start > 0 ? "…" : "", text.substr(start));
}

struct Failure {
  std::string input;
  std::string expected;
  std::string got;
  std::optional<std::string> witness;
  std::string reason;
  std::string errors;
  Seconds time;
};

class Judge {
 public:
  Judge(const Task& task, std::vector<std::string> command, const Arguments& arguments)
      : task_(task),
        command_(std::move(command)),
        arguments_(arguments),
        limits_{.time = timeout(arguments), .output_size = kMaxOutputSize} {}

  [[nodiscard]] std::optional<Failure> test(std::string_view input) const {
    const TaskAnswer answer = solve_task(task_, input);
    const std::string expected = answer_text(answer, arguments_);
    const auto start = Clock::now();
    const ProcessResult result = run_solution(std::string(input) + '\n');
    if (result.succeeded() && normalized(result.output) == normalized(expected))
      return std::nullopt;
    return Failure{
        .input = std::string(input),
        .expected = expected,
        .got = head_of(trimmed(result.output)),
        .witness = witness_text(answer),
        .reason = result.succeeded() ? "gave a wrong answer" : describe_end(result, limits_),
        .errors = tail_of(trimmed(result.errors)),
        .time = Clock::now() - start};
  }

  // Keeps to the same reason, so that a wrong answer is not traded for some crash. No run starts
  // that would pass the deadline if it took as long as the failing one.
  [[nodiscard]] Failure shrunk(Failure failure) const {
    const auto deadline = Clock::now() + kShrinkingTime;
    const std::string input = failure.input;
    failure.input = shrink_task_input(task_, input, [&](std::string_view smaller) {
      if (Clock::now() + failure.time > deadline) return false;
      std::optional<Failure> next = test(smaller);
      if (!next || next->reason != failure.reason) return false;
      failure = std::move(*next);
      return true;
    });
    return failure;
  }

 private:
  [[nodiscard]] ProcessResult run_solution(std::string_view input) const {
    try {
      return run_process(command_, input, limits_);
    } catch (const CannotStart& error) {
      throw std::runtime_error(fmt::format("{}{}", error.what(), advice(error.code())));
    }
  }

  [[nodiscard]] std::string advice(std::error_code cause) const {
    const std::string& program = command_.front();
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(program, ignored)) {
      return program.find(' ') == std::string::npos
                 ? ""
                 : "; no shell is used, so give each word of the command apart";
    }
    if (cause == std::errc::no_such_file_or_directory && program.find('/') == std::string::npos) {
      return fmt::format("; for the file in this folder, write ./{}", program);
    }
    return "; compile a source file first, and put a script's interpreter before it";
  }

  Task task_;
  std::vector<std::string> command_;
  const Arguments& arguments_;
  ProcessLimits limits_;
};

void print_json(std::size_t cases, const std::optional<Failure>& failure) {
  const auto field = [&](auto member) {
    return failure ? std::optional<std::string_view>((*failure).*member) : std::nullopt;
  };
  JsonObject()
      .boolean("passed", !failure)
      .number("cases", cases)
      .string("input", field(&Failure::input))
      .string("expected", field(&Failure::expected))
      .string("got", field(&Failure::got))
      .string("witness", field(&Failure::witness))
      .string("reason", field(&Failure::reason))
      .string("stderr", field(&Failure::errors))
      .print();
}

void print_failure(std::size_t cases, const Failure& failure, const Task& task,
                   const Style& style) {
  const bool lacks_u = task.fields == "u" && failure.input.find(' ') == std::string::npos;
  print_row({"failed", fmt::format("on case {}, the solution {}", cases, failure.reason)});
  print_row({"input", failure.input});
  if (lacks_u) print_row({"note", "u is missing, so it is the empty word"});
  print_row({"expected", escaped(failure.expected)});
  print_row({"got", failure.got.empty() ? "(nothing)" : escaped(failure.got)});
  if (failure.witness) {
    print_row({"witness",
               failure.witness->empty() ? "(the empty word)" : style.evidence(*failure.witness)});
  }
  for (std::string_view rest = failure.errors; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    print_row({"stderr", escaped(line, Backslash::kept)});
  }
}

Exit run(Arguments& arguments) {
  const Style style(arguments);
  const Task task = take_task(arguments);
  std::vector<std::string> command = arguments.take_operands();
  if (command.empty()) throw UsageError("COMMAND is missing; the solution to run goes after '--'");
  const std::uint64_t count = arguments.number(kCases).value_or(kDefaultCases);
  if (count == 0) throw UsageError("--cases needs 1 or more");
  const Judge judge(task, std::move(command), arguments);

  std::size_t cases = 0;
  std::optional<Failure> failure;
  for (const std::string& input :
       generate_task_inputs(task, count, arguments.number(kSeed).value_or(0))) {
    ++cases;
    failure = judge.test(input);
    if (failure) break;
  }
  if (failure) failure = judge.shrunk(std::move(*failure));

  if (style.format() == Format::json) {
    print_json(cases, failure);
  } else if (style.format() == Format::quiet) {
    print_row({failure ? "failed" : "passed"});
  } else if (failure) {
    print_failure(cases, *failure, task, style);
  } else {
    print_row({"passed", fmt::format("{} case{}", cases, cases == 1 ? "" : "s")});
  }
  return exit_for(!failure);
}

}  // namespace

Command judge_command() {
  return {
      .name = "judge",
      .operands = "N -- COMMAND...",
      .summary = "Find a small input on which a solution of a task is wrong.",
      .description =
          "Runs COMMAND, without a shell, once for each generated input of task N, smallest first. "
          "Its output must be the exact answer, letter case and white space aside. A crash, a "
          "time-out or an exit status other than 0 is a failure too.\n"
          "Exits with 0 if every answer agrees. Otherwise shrinks the failing input, prints it "
          "with both answers and a witness, and exits with 1.",
      .options = options_of({kCases, kSeed, kTimeout, kNoWord}, {kOutputOptions}),
      .examples = {{"regmax judge 18 -- ./solution", "'passed', or an input that it gets wrong."},
                   {"regmax judge 13 --none 0 --cases 2000 -- python3 solution.py",
                    "A longer trial, for a course that prints 0 where no substring matches."}},
      .run = run,
  };
}

}  // namespace regmax::cli
