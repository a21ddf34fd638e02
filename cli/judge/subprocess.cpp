#include "judge/subprocess.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace regmax::cli {
namespace {

using Clock = std::chrono::steady_clock;
using End = ProcessResult::End;

constexpr std::size_t kErrorsKept = 4096;

// A process that the child left behind may still pass its output on, as `tee` does, or may only
// hold the pipe open for ever. It is taken for the second kind after a whole line and this much
// silence.
constexpr std::chrono::milliseconds kSilenceAfterExit{500};

}  // namespace

struct ProcessPool::Process {
  Process(std::size_t given_tag, const Invocation& invocation)
      : tag(given_tag), input(invocation.input), child(invocation.command, pipes) {}

  // Moves what can be moved without waiting, and returns whether the run is over.
  bool advance(const ProcessLimits& limits) {
    auto& [in, out, errors] = pipes;
    // The status is taken first, so that all the child wrote before its end is read.
    const Clock::time_point now = Clock::now();
    const bool is_late = now - start >= limits.time;
    const std::optional<siginfo_t> status = child.status();
    if (!status) last_active = now;
    in.write_some(unwritten);
    while (result.output.size() <= limits.output_size && out.read_some(result.output)) {
      last_active = now;
    }
    errors.read_some(result.errors);
    result.errors.erase(0, result.errors.size() - std::min(result.errors.size(), kErrorsKept));

    if (result.output.size() > limits.output_size) {
      result.end = End::flooded;
    } else if (status) {
      result.end = status->si_code == CLD_EXITED ? End::exited : End::signalled;
      result.code = status->si_status;
      const bool is_idle = result.output.ends_with('\n') && now - last_active >= kSilenceAfterExit;
      return out.ours.get() < 0 || is_idle || is_late || !result.succeeded();
    } else if (is_late) {
      result.end = End::timed_out;
    } else {
      return false;
    }
    return true;
  }

  std::size_t tag;
  std::string input;
  std::string_view unwritten = input;
  std::array<Pipe, 3> pipes{Pipe(STDIN_FILENO), Pipe(STDOUT_FILENO), Pipe(STDERR_FILENO)};
  Child child;
  Clock::time_point start = Clock::now();
  Clock::time_point last_active = start;  // when the child last ran, or its output grew
  ProcessResult result;
};

ProcessPool::ProcessPool(const ProcessLimits& limits) : limits_(limits) {}

ProcessPool::~ProcessPool() = default;

void ProcessPool::start(std::size_t tag, const Invocation& invocation) {
  Process& process = *running_.emplace_back(std::make_unique<Process>(tag, invocation));
  process.pipes.front().write_some(process.unwritten);
}

std::pair<std::size_t, ProcessResult> ProcessPool::next_result() {
  while (true) {
    signals_.check();
    std::vector<pollfd> events{{signals_.descriptor(), POLLIN}};
    for (auto place = running_.begin(); place != running_.end(); ++place) {
      Process& process = **place;
      if (process.advance(limits_)) {
        std::pair ended(process.tag, std::move(process.result));
        running_.erase(place);
        return ended;
      }
      for (const Pipe& pipe : process.pipes) {
        const short awaited = pipe.stream == STDIN_FILENO ? POLLOUT : POLLIN;
        events.push_back({pipe.ours.get(), awaited});
      }
    }
    // The oldest has the nearest deadline.
    const std::chrono::duration<double, std::milli> left =
        running_.front()->start + limits_.time - Clock::now();
    constexpr double kLongestWait = 100;  // Milliseconds; SIGCHLD may have come blocked.
    poll(events.data(), static_cast<nfds_t>(events.size()),
         static_cast<int>(std::clamp(left.count(), 0.0, kLongestWait)) + 1);
  }
}

ProcessResult run_process(std::span<const std::string> command, std::string_view input,
                          const ProcessLimits& limits) {
  ProcessPool pool(limits);
  pool.start(0, {{command.begin(), command.end()}, std::string(input)});
  return pool.next_result().second;
}

std::string describe_end(const ProcessResult& result, const ProcessLimits& limits) {
  switch (result.end) {
    case End::exited: return fmt::format("exited with status {}", result.code);
    case End::signalled:
      return fmt::format("crashed with signal {} ({})", result.code, strsignal(result.code));
    case End::timed_out: return fmt::format("timed out at the limit of {} s", limits.time.count());
    case End::flooded: break;
  }
  return fmt::format("passed the output limit of {} MiB", limits.output_size >> 20);
}

}  // namespace regmax::cli
