#pragma once

#include <array>
#include <csignal>

namespace regmax::cli {

// Turns the end of a child, and the signals that would end regmax, into something to poll.
// Ctrl-C does not reach a child's group, so it is held back until those groups are killed.
class HeldSignals {
 public:
  HeldSignals();
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals();

  // It can be read once a signal has come.
  [[nodiscard]] int descriptor() const;

  // Makes the descriptor wait for the next signal. Throws if regmax has been told to end.
  void check() const;

 private:
  static constexpr std::array kNumbers{SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM};

  std::array<void (*)(int), kNumbers.size()> before_{};
};

}  // namespace regmax::cli
