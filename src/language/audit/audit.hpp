// The questions of regmax/audit.hpp. They are many small tasks, and the core can neither start a
// thread nor catch, so whoever calls them says how the tasks are run.
#pragma once

#include <cstddef>
#include <functional>

#include "regmax/audit.hpp"

namespace regmax::detail {

struct Tasks {
  std::size_t count = 0;
  // Is called for each index below `count`, in any order and on any thread.
  std::function<void(std::size_t)> run;
  // Is told how many have ended, by one thread at a time. It may be empty.
  std::function<void(std::size_t)> on_progress{};
};

// A runner that can catch drops the error of a task that passes a limit, and goes on with the
// others. So a task writes its result last, over one that says "undecided".
using TaskRunner = std::function<void(const Tasks&)>;

Audit audit_with(const TaskRunner& runner, const Pattern& list, const AuditOptions& options);
Overlaps overlaps_with(const TaskRunner& runner, const Pattern& list, const AuditOptions& options);

}  // namespace regmax::detail
