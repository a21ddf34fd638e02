#include "judge/process/held_signals.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <stdexcept>

#include "judge/process/pipe.hpp"

namespace regmax::cli {
namespace {

// A handler may run on any thread, and a little after it is removed, so these last for good.
Pipe* wake_up = nullptr;
std::atomic<int> wake_up_input{-1};
std::atomic<int> interrupt{0};

void on_signal(int number) {
  const int error = errno;
  if (number != SIGCHLD) interrupt = number;
  // If the pipe is full, it wakes its reader already.
  [[maybe_unused]] const ssize_t written = write(wake_up_input, "!", 1);
  errno = error;
}

}  // namespace

HeldSignals::HeldSignals() {
  if (wake_up == nullptr) {
    wake_up = new Pipe(STDOUT_FILENO);
    checked(fcntl(wake_up->theirs.get(), F_SETFL, O_NONBLOCK));
    wake_up_input = wake_up->theirs.get();
  }
  for (std::size_t i = 0; i < kNumbers.size(); ++i) {
    before_[i] = std::signal(kNumbers[i], on_signal);
    if (before_[i] == SIG_IGN && kNumbers[i] != SIGCHLD) std::signal(kNumbers[i], SIG_IGN);
  }
}

HeldSignals::~HeldSignals() {
  for (std::size_t i = 0; i < kNumbers.size(); ++i) std::signal(kNumbers[i], before_[i]);
  if (interrupt != 0) std::raise(interrupt);
}

int HeldSignals::descriptor() const { return wake_up->ours.get(); }

void HeldSignals::check() const {
  std::string marks;
  wake_up->read_some(marks);
  if (interrupt != 0) throw std::runtime_error("interrupted");
}

}  // namespace regmax::cli
