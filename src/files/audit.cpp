// Runs the tasks of an audit on all cores, and keeps one that passes a limit from ending the rest.

#include "language/audit/audit.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>

#include "files/threads/crew.hpp"
#include "regmax/cancel.hpp"
#include "regmax/files.hpp"

namespace regmax {
namespace {

void run_within_limits(const detail::Tasks& tasks, std::size_t index) try {
  tasks.run(index);
} catch (const Error& error) {
  const ErrorKind kind = error.kind();
  if (kind != ErrorKind::memory_limit && kind != ErrorKind::state_limit &&
      kind != ErrorKind::limit) {
    throw;
  }
}

void run_on_threads(const detail::Tasks& tasks, std::uint64_t threads) {
  std::atomic<std::size_t> taken = 0;
  std::mutex mutex;
  std::size_t ended = 0;
  const auto work = [&] {
    for (std::size_t index = taken++; index < tasks.count; index = taken++) {
      CancelScope::poll();
      run_within_limits(tasks, index);
      if (!tasks.on_progress) continue;
      const std::scoped_lock lock(mutex);
      tasks.on_progress(++ended);
    }
  };
  detail::Crew crew;
  crew.run([&] {
    std::uint64_t started = 1;
    while (started < std::min<std::uint64_t>(threads, tasks.count) && crew.add_helper(work)) {
      ++started;
    }
    work();
  });
}

detail::TaskRunner runner_for(const AuditOptions& options) {
  constexpr std::uint64_t kMostAuditThreads = 256;
  if (options.threads == 0) throw Error(ErrorKind::argument, "an audit needs at least one thread");
  const std::uint64_t threads =
      std::min(options.threads ? *options.threads : default_threads(), kMostAuditThreads);
  return [threads](const detail::Tasks& tasks) { run_on_threads(tasks, threads); };
}

}  // namespace

Audit audit(const Pattern& list, const AuditOptions& options) {
  return detail::audit_with(runner_for(options), list, options);
}

Overlaps overlaps(const Pattern& list, const AuditOptions& options) {
  return detail::overlaps_with(runner_for(options), list, options);
}

}  // namespace regmax
