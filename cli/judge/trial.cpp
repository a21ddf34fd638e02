// Runs side by side can slow one another past the time limit, or share a scratch file. So they only
// clear cases: any other case is run alone, in order, and the report is that of one thread.

#include "judge/trial.hpp"

#include <fmt/format.h>

#include <array>
#include <filesystem>
#include <fstream>

#include "options/task_options.hpp"

namespace regmax::cli {
namespace {

constexpr std::size_t kMaxOutputSize = std::size_t{1} << 20;
constexpr Seconds kShrinkingTime{20};
// Each step past a time-out costs the whole time limit, and gains as little as any other.
constexpr Seconds kShrinkingTimeOfHang{8};

constexpr std::string_view kAdviceOnReturn =
    "; its #! line ends in a carriage return (CR), which is taken for a part of the interpreter's "
    "name; save it with LF line ends";

// The #! line of a script, and nothing for any other program.
std::string interpreter_line(const std::string& program) {
  std::array<char, 256> head{};
  std::ifstream(program).getline(head.data(), head.size());
  return std::string_view(head.data()).starts_with("#!") ? head.data() : "";
}

// The system says that a script is missing when it is the script's interpreter that is.
std::string advice_on_interpreter(const std::string& script) {
  const std::string line = interpreter_line(script);
  if (line.empty()) return "; the interpreter or the loader that it needs is missing";
  return std::string(line.find('\r') != line.npos
                         ? kAdviceOnReturn
                         : "; the interpreter that its #! line names is missing");
}

// A script with `#!/usr/bin/env python3` and a CR does start, and it is env that then gives up.
void require_interpreter(const std::string& program, const ProcessResult& result) {
  constexpr int kCommandNotFound = 127;
  if (result.end == ProcessResult::End::exited && result.code == kCommandNotFound &&
      interpreter_line(program).find('\r') != std::string::npos) {
    throw std::runtime_error(fmt::format("cannot run '{}'{}", program, kAdviceOnReturn));
  }
}

std::string advice_on_start(const std::string& program, std::error_code cause) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(program, ignored)) {
    return program.find(' ') == std::string::npos
               ? ""
               : "; no shell is used, so give each word of the command apart";
  }
  if (cause == std::errc::no_such_file_or_directory) {
    if (program.find('/') != std::string::npos) return advice_on_interpreter(program);
    return fmt::format("; for the file in this folder, write ./{}", program);
  }
  return "; compile a source file first, and put a script's interpreter before it";
}

}  // namespace

Trial::Trial(const Task& task, std::vector<std::string> command, const Arguments& arguments,
             const TrialOptions& options)
    : task_(task),
      arguments_(arguments),
      options_(options),
      limits_{.time = options.timeout, .output_size = kMaxOutputSize},
      input_format_(task, std::move(command), arguments),
      answer_format_(arguments) {}

Verdict Trial::run(std::span<const std::string> inputs) const {
  Verdict verdict;
  std::vector<bool> passed(inputs.size());
  for (std::size_t i = 0; i < inputs.size() && (options_.keep_going || !verdict.failure); ++i) {
    ++verdict.cases;
    // The first case goes alone, as most solutions that fail at all fail there.
    if (i == 1 && options_.threads > 1) passed = passed_in_parallel(inputs);
    std::optional<Failure> failure = passed[i] ? std::nullopt : test(inputs[i]);
    if (!failure || ++verdict.failed > 1) continue;
    verdict.first_failed = i + 1;
    verdict.failure = std::move(failure);
  }
  return verdict;
}

std::vector<bool> Trial::passed_in_parallel(std::span<const std::string> inputs) const {
  std::vector<bool> passed(inputs.size());
  ProcessPool pool(limits_);
  for (std::size_t next = 1; next < inputs.size() || pool.running() > 0;) {
    for (; next < inputs.size() && pool.running() < options_.threads; ++next)
      start(pool, next, inputs[next]);
    auto [index, result] = pool.next_result();
    passed[index] = !marked(inputs[index], std::move(result));
    if (!passed[index] && !options_.keep_going) break;
  }
  return passed;
}

std::optional<Failure> Trial::test(std::string_view input) const {
  const auto began = std::chrono::steady_clock::now();
  ProcessPool pool(limits_);
  start(pool, 0, input);
  std::optional<Failure> failure = marked(input, pool.next_result().second);
  if (!failure) return failure;
  failure->time = std::chrono::steady_clock::now() - began;
  require_interpreter(input_format_.invocation(input).command.front(), failure->result);
  return failure;
}

// Keeps to the same reason, so that a wrong answer is not traded for some crash. No run starts that
// would pass the deadline if it took as long as the failing one.
Failure Trial::shrunk(Failure failure) const {
  const bool hangs = failure.result.end == ProcessResult::End::timed_out;
  const auto deadline =
      std::chrono::steady_clock::now() + (hangs ? kShrinkingTimeOfHang : kShrinkingTime);
  const auto fails = [&](std::string_view smaller) {
    if (std::chrono::steady_clock::now() + failure.time > deadline) return false;
    std::optional<Failure> next = test(smaller);
    if (!next || next->reason != failure.reason) return false;
    failure = std::move(*next);
    return true;
  };
  const std::string input = failure.input;
  failure.input = shrink_task_input(task_, input, fails, options_.inputs);
  return failure;
}

void Trial::start(ProcessPool& pool, std::size_t tag, std::string_view input) const {
  const Invocation invocation = input_format_.invocation(input);
  try {
    pool.start(tag, invocation);
  } catch (const CannotStart& error) {
    throw std::runtime_error(error.what() +
                             advice_on_start(invocation.command.front(), error.code()));
  }
}

std::optional<Failure> Trial::marked(std::string_view input, ProcessResult result) const {
  TaskAnswer answer = solve_task(task_, input);
  std::string expected = answer_text(answer, arguments_);
  if (result.succeeded() && answer_format_.agrees(result.output, expected)) return std::nullopt;
  std::string reason = result.succeeded() ? "gave a wrong answer" : describe_end(result, limits_);
  return Failure{std::string(input), std::move(answer), std::move(expected), std::move(result),
                 std::move(reason)};
}

}  // namespace regmax::cli
