#include "judge/process/child.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>

#include <vector>

// Only some systems' headers declare it.
extern "C" char** environ;  // NOLINT(readability-redundant-declaration)

namespace regmax::cli {

Child::Child(std::span<const std::string> command, std::span<Pipe> pipes) {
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
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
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

// The child is reaped only after its group is killed, so the id cannot have passed to another.
Child::~Child() {
  kill(-id_, SIGKILL);
  kill(id_, SIGKILL);  // It may have left its group.
  waitpid(id_, nullptr, 0);
}

std::optional<siginfo_t> Child::status() const {
  siginfo_t info{};
  checked(waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT));
  return info.si_pid != 0 ? std::optional(info) : std::nullopt;
}

}  // namespace regmax::cli
