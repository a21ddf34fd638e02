// The audit in a build that has only the core, and so no thread and no `catch`. It takes the place
// of files/audit.cpp. A search that passes its budget still leaves only its own pattern undecided,
// but a lookaround, `&` or `~` whose automaton passes it ends the audit with an error.

#include "language/audit/audit.hpp"

namespace regmax {
namespace {

void run_in_order(const detail::Tasks& tasks) {
  for (std::size_t index = 0; index < tasks.count; ++index) {
    tasks.run(index);
    if (tasks.on_progress) tasks.on_progress(index + 1);
  }
}

}  // namespace

Audit audit(const Pattern& list, const AuditOptions& options) {
  return detail::audit_with(run_in_order, list, options);
}

Overlaps overlaps(const Pattern& list, const AuditOptions& options) {
  return detail::overlaps_with(run_in_order, list, options);
}

}  // namespace regmax
