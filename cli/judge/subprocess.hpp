// Runs other programs, which may misbehave in any way.
#pragma once

#include <chrono>
#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "judge/process/child.hpp"
#include "judge/process/held_signals.hpp"

namespace regmax::cli {

struct Invocation {
  std::vector<std::string> command;
  std::string input;
};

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

// Runs programs side by side, all from the calling thread. Each one's process group is killed when
// it and its output have ended or it passes a limit, when the pool goes, and when regmax is
// interrupted.
class ProcessPool {
 public:
  explicit ProcessPool(const ProcessLimits& limits);
  ~ProcessPool();

  [[nodiscard]] std::size_t running() const { return running_.size(); }

  // May throw CannotStart.
  void start(std::size_t tag, const Invocation& invocation);

  // Waits for any of the programs, of which one at least is running, and gives its tag.
  std::pair<std::size_t, ProcessResult> next_result();

 private:
  struct Process;

  ProcessLimits limits_;
  HeldSignals signals_;  // It outlives the processes.
  std::vector<std::unique_ptr<Process>> running_;
};

// Runs one program to its end.
ProcessResult run_process(std::span<const std::string> command, std::string_view input,
                          const ProcessLimits& limits);

// How a run ended, to follow the program's name: "exited with status 3".
std::string describe_end(const ProcessResult& result, const ProcessLimits& limits);

}  // namespace regmax::cli
