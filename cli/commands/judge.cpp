#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "commands/all.hpp"
#include "judge/hint.hpp"
#include "judge/report.hpp"
#include "judge/trial.hpp"
#include "options/common_options.hpp"
#include "options/task_options.hpp"
#include "regmax/files.hpp"

namespace regmax::cli {
namespace {

constexpr Option kCases{.name = "cases", .value = "N", .help = "Try N inputs. Default: 2000."};
constexpr Option kSeed{
    .name = "seed", .value = "N", .help = "Another seed gives other inputs. Default: 0."};
constexpr Option kTimeout{.name = "timeout",
                          .value = "SECONDS",
                          .help = "The time limit for one input, such as 0.5. Default: 5."};
constexpr Option kRunsAtOnce{.name = "threads",
                             .letter = 'j',
                             .value = "N",
                             .help = "Run N cases at once. Default: all cores."};
constexpr Option kWithout{
    .name = "without",
    .value = "epsilon|zero|empty-word",
    .help = "Leave out the inputs with the symbol 1, with k = 0, or with an empty u. May repeat."};
constexpr Option kKeepGoing{.name = "keep-going",
                            .help = "Run every case, and report how many fail."};

constexpr std::uint64_t kDefaultCases = 2000;
constexpr Seconds kDefaultTimeout{5};
// Each run holds three descriptors, of the 256 that some systems allow.
constexpr std::uint64_t kMaxRunsAtOnce = 64;

Seconds timeout(const Arguments& arguments) {
  const std::optional<std::string> text = arguments.value(kTimeout);
  if (!text) return kDefaultTimeout;
  constexpr double kDay = 86'400;
  // Not from_chars, which for a double would make every start of regmax load libm.
  char* end = nullptr;
  const double seconds = std::strtod(text->c_str(), &end);
  if (*end == '\0' && seconds > 0 && seconds <= kDay) return Seconds(seconds);
  throw UsageError(fmt::format(
      "--timeout needs seconds, above 0 and up to the limit of {}, not '{}'", kDay, *text));
}

TaskInputOptions input_options(const Arguments& arguments) {
  TaskInputOptions options;
  for (const std::string& value : arguments.values(kWithout)) {
    bool* flag = value == "epsilon"      ? &options.without_epsilon
                 : value == "zero"       ? &options.without_zero
                 : value == "empty-word" ? &options.without_empty_word
                                         : nullptr;
    if (flag == nullptr) {
      throw UsageError(
          fmt::format("--without is one of epsilon, zero, empty-word, not '{}'", value));
    }
    *flag = true;
  }
  return options;
}

TrialOptions trial_options(const Arguments& arguments) {
  const std::uint64_t threads = arguments.number(kRunsAtOnce).value_or(default_threads());
  if (threads == 0) throw UsageError("--threads needs a number from 1 on");
  return {.timeout = timeout(arguments),
          .threads = std::min(threads, kMaxRunsAtOnce),
          .keep_going = arguments.has(kKeepGoing),
          .inputs = input_options(arguments)};
}

Exit run_judge(Arguments& arguments) {
  const Style style(arguments);
  const Task task = take_task(arguments);
  std::vector<std::string> command = arguments.take_operands();
  if (command.empty()) throw UsageError("COMMAND is missing; the solution to run goes after '--'");
  const std::uint64_t count = arguments.number(kCases).value_or(kDefaultCases);
  if (count == 0) throw UsageError("--cases needs 1 or more");
  const TrialOptions options = trial_options(arguments);
  const Trial trial(task, std::move(command), arguments, options);

  const std::vector<std::string> inputs =
      generate_task_inputs(task, count, arguments.number(kSeed).value_or(0), options.inputs);
  JudgeReport report{task, trial.run(inputs), options.keep_going, arguments.has(kLastWord)};
  std::optional<Failure>& failure = report.verdict.failure;
  if (failure) {
    report.hint = format_hint(trial, inputs, report.verdict);
    failure = trial.shrunk(std::move(*failure));
  }
  print_report(report, style);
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
      .options = options_of({kCases, kSeed, kTimeout, kRunsAtOnce, kKeepGoing, kWithout,
                             kInputTemplate, kArgsTemplate, kLastWord, kAccept, kNoWord},
                            {kOutputOptions}),
      .examples = {{"regmax judge 18 -- ./solution", "'passed', or an input that it gets wrong."},
                   {"regmax judge 13 --none 0 --cases 9000 -- python3 solution.py",
                    "A longer trial, for a course that prints 0 where no substring matches."},
                   {"regmax judge 6 --args '{regex} {x} {k}' --last-word --accept YES=1 --accept "
                    "NO=0 -- ./a.out",
                    "For a solution that takes arguments, and prints 'Answer: 1'."}},
      .run = run_judge,
  };
}

}  // namespace regmax::cli
