// Runs another program, which may misbehave in any way.
#pragma once

#include <chrono>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <system_error>

namespace regmax::cli {

struct ProcessLimits {
  std::chrono::duration<double> time;
  std::size_t output_size;
};

struct ProcessResult {
  enum class End { exited, signalled, timed_out, flooded };

  End end = End::exited;
  int code = 0;  // the exit status, or the signal
  std::string output;
  std::string errors;  // the last few kilobytes of standard error

  [[nodiscard]] bool succeeded() const { return end == End::exited && code == 0; }
};

// The program is missing, or is not one that can be run.
class CannotStart : public std::system_error {
 public:
  using std::system_error::system_error;
};

// Runs `command` without a shell, in a process group of its own, with `input` on standard input.
// The group is killed when the program ends or passes a limit, or when regmax is interrupted.
ProcessResult run_process(std::span<const std::string> command, std::string_view input,
                          const ProcessLimits& limits);

// How a run ended, to follow the program's name: "exited with status 3".
std::string describe_end(const ProcessResult& result, const ProcessLimits& limits);

}  // namespace regmax::cli
