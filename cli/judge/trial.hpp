// Runs a solution on many inputs, and finds the first that it fails.
#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "judge/answer_format.hpp"
#include "judge/input_format.hpp"
#include "judge/subprocess.hpp"
#include "regmax/practicum.hpp"

namespace regmax::cli {

using Seconds = std::chrono::duration<double>;

struct Failure {
  std::string input;
  TaskAnswer answer;
  std::string expected;
  ProcessResult result;
  std::string reason;
  Seconds time;
};

struct Verdict {
  std::size_t cases = 0;  // that count: all of them, or those up to the failure
  std::size_t failed = 0;
  std::size_t first_failed = 0;  // from 1
  std::optional<Failure> failure;
};

struct TrialOptions {
  Seconds timeout;
  std::size_t threads = 1;  // runs at once
  bool keep_going = false;
  TaskInputOptions inputs;
};

class Trial {
 public:
  Trial(const Task& task, std::vector<std::string> command, const Arguments& arguments,
        const TrialOptions& options);

  [[nodiscard]] Verdict run(std::span<const std::string> inputs) const;

  // One run, with nothing beside it.
  [[nodiscard]] std::optional<Failure> test(std::string_view input) const;

  [[nodiscard]] Failure shrunk(Failure failure) const;

  [[nodiscard]] const Task& task() const { return task_; }
  [[nodiscard]] const AnswerFormat& answer_format() const { return answer_format_; }

 private:
  [[nodiscard]] std::vector<bool> passed_in_parallel(std::span<const std::string> inputs) const;
  void start(ProcessPool& pool, std::size_t tag, std::string_view input) const;
  [[nodiscard]] std::optional<Failure> marked(std::string_view input, ProcessResult result) const;

  Task task_;
  const Arguments& arguments_;
  TrialOptions options_;
  ProcessLimits limits_;
  InputFormat input_format_;
  AnswerFormat answer_format_;
};

}  // namespace regmax::cli
