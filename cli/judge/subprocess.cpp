#include "judge/subprocess.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/eventfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <optional>
#include <vector>

namespace regmax::cli {
namespace {

using Clock = std::chrono::steady_clock;
using End = ProcessResult::End;

constexpr std::size_t kErrorsKept = 4096;
// One read empties a pipe of the usual size.
constexpr std::size_t kReadSize = std::size_t{64} << 10;

int checked(int result) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), "cannot run a program");
  return result;
}

class Descriptor {
 public:
  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  // Negative once closed, which `poll` ignores.
  [[nodiscard]] int get() const { return descriptor_; }

  void reset(int descriptor = -1) {
    if (descriptor_ >= 0) close(descriptor_);
    descriptor_ = descriptor;
  }

 private:
  int descriptor_ = -1;
};

// One of the child's standard streams. Our end never blocks.
struct Pipe {
  explicit Pipe(int child_stream) : stream(child_stream) {
    std::array<int, 2> ends{};
    checked(pipe2(ends.data(), O_CLOEXEC));
    if (stream == STDIN_FILENO) std::swap(ends[0], ends[1]);
    ours.reset(ends[0]);
    theirs.reset(ends[1]);
    checked(fcntl(ours.get(), F_SETFL, O_NONBLOCK));
  }

  // Returns whether there was anything to read.
  bool read_some(std::string& text) {
    std::array<char, kReadSize> buffer;
    const ssize_t size = read(ours.get(), buffer.data(), buffer.size());
    if (size == 0) ours.reset();
    if (size > 0) text.append(buffer.data(), size);
    return size > 0;
  }

  // Closes the pipe after the last byte, or when the child has closed its end.
  void write_some(std::string_view& text) {
    const ssize_t size = write(ours.get(), text.data(), text.size());
    if (size > 0) text.remove_prefix(size);
    if (text.empty() || (size < 0 && errno != EAGAIN)) ours.reset();
  }

  int stream;
  Descriptor ours;
  Descriptor theirs;
};

// A handler may run on any thread, and a little after it is removed, so these last for good.
std::atomic<int> wake_up{-1};
std::atomic<int> interrupt{0};

void on_signal(int number) {
  const int error = errno;
  if (number != SIGCHLD) interrupt = number;
  eventfd_write(wake_up, 1);
  errno = error;
}

// Turns the end of a child, and the signals that would end regmax, into something to poll.
// Ctrl-C does not reach the child's group, so it is held back until that group is killed.
class HeldSignals {
 public:
  HeldSignals() {
    if (wake_up < 0) wake_up = checked(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK));
    for (std::size_t i = 0; i < kNumbers.size(); ++i) {
      before_[i] = std::signal(kNumbers[i], on_signal);
      if (before_[i] == SIG_IGN && kNumbers[i] != SIGCHLD) std::signal(kNumbers[i], SIG_IGN);
    }
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;

  ~HeldSignals() {
    for (std::size_t i = 0; i < kNumbers.size(); ++i) std::signal(kNumbers[i], before_[i]);
    if (interrupt != 0) std::raise(interrupt);
  }

  // Makes `wake_up` wait for the next signal. Throws if regmax has been told to end.
  void check() const {
    eventfd_t count = 0;
    eventfd_read(wake_up, &count);
    if (interrupt != 0) throw std::runtime_error("interrupted");
  }

 private:
  static constexpr std::array kNumbers{SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM};

  std::array<void (*)(int), kNumbers.size()> before_{};
};

// The child is reaped only after its group is killed, so the id cannot have passed to another.
class Child {
 public:
  Child(std::span<const std::string> command, std::span<Pipe> pipes) {
    std::vector<char*> words;
    for (const std::string& word : command) words.push_back(const_cast<char*>(word.c_str()));
    words.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (const Pipe& pipe : pipes)
      posix_spawn_file_actions_adddup2(&actions, pipe.theirs.get(), pipe.stream);

    // The child starts with no signal ignored or blocked, whatever regmax does with SIGPIPE.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(
        &attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
    sigset_t signals;
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);

    const int error = posix_spawnp(&id_, words[0], &actions, &attributes, words.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
      throw CannotStart(error, std::generic_category(), fmt::format("cannot run '{}'", command[0]));
    }
    for (Pipe& pipe : pipes) pipe.theirs.reset();
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  ~Child() {
    kill(-id_, SIGKILL);
    kill(id_, SIGKILL);  // It may have left its group.
    waitpid(id_, nullptr, 0);
  }

  [[nodiscard]] std::optional<siginfo_t> status() const {
    siginfo_t info{};
    checked(waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT));
    return info.si_pid != 0 ? std::optional(info) : std::nullopt;
  }

 private:
  pid_t id_ = 0;
};

}  // namespace

ProcessResult run_process(std::span<const std::string> command, std::string_view input,
                          const ProcessLimits& limits) {
  const HeldSignals signals;
  std::array pipes{Pipe(STDIN_FILENO), Pipe(STDOUT_FILENO), Pipe(STDERR_FILENO)};
  auto& [in, out, errors] = pipes;
  const Child child(command, pipes);
  const auto deadline = Clock::now() + limits.time;

  ProcessResult result;
  while (true) {
    signals.check();
    // The status is taken first, so that all the child wrote before its end is read. The pipes'
    // own end is not awaited: a process that the child left behind may hold them for ever.
    const std::optional<siginfo_t> status = child.status();
    in.write_some(input);
    while (result.output.size() <= limits.output_size && out.read_some(result.output)) {
    }
    errors.read_some(result.errors);
    result.errors.erase(0, result.errors.size() - std::min(result.errors.size(), kErrorsKept));

    const std::chrono::duration<double, std::milli> left = deadline - Clock::now();
    if (result.output.size() > limits.output_size) {
      result.end = End::flooded;
      return result;
    }
    if (status) {
      result.end = status->si_code == CLD_EXITED ? End::exited : End::signalled;
      result.code = status->si_status;
      return result;
    }
    if (left.count() <= 0) {
      result.end = End::timed_out;
      return result;
    }
    constexpr double kLongestWait = 100;  // Milliseconds; SIGCHLD may have come blocked.
    std::array<pollfd, 4> events{{{wake_up, POLLIN},
                                  {in.ours.get(), POLLOUT},
                                  {out.ours.get(), POLLIN},
                                  {errors.ours.get(), POLLIN}}};
    poll(events.data(), events.size(), static_cast<int>(std::min(left.count(), kLongestWait)) + 1);
  }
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
