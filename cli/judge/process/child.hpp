#pragma once

#include <sys/types.h>

#include <csignal>
#include <optional>
#include <span>
#include <string>
#include <system_error>

#include "judge/process/pipe.hpp"

namespace regmax::cli {

// The program is missing, or is not one that can be run.
class CannotStart : public std::system_error {
 public:
  using std::system_error::system_error;
};

// A program started without a shell, in a process group of its own, which is killed with this.
class Child {
 public:
  Child(std::span<const std::string> command, std::span<Pipe> pipes);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  // How it ended, if it has.
  [[nodiscard]] std::optional<siginfo_t> status() const;

 private:
  pid_t id_ = 0;
};

}  // namespace regmax::cli
