#include "gil.hpp"

#include <thread>
#include <utility>

namespace regmax::python {
namespace {

// Each check may wait 5 ms for the GIL.
constexpr std::chrono::milliseconds kSignalCheckInterval{100};

}  // namespace

void WithoutGil::release() {
  thread_ = PyEval_SaveThread();
  next_check_ = std::chrono::steady_clock::now() + kSignalCheckInterval;
}

void WithoutGil::acquire() {
  try {
    PyEval_RestoreThread(std::exchange(thread_, nullptr));
  } catch (...) {
    // The interpreter is exiting, and ends a daemon thread by unwinding it. That would abort the
    // process in a destructor, so the thread waits for the exit instead.
    while (true) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

bool WithoutGil::is_interrupted() {
  // A handler may itself call the library, which then asks this scope too.
  if (interrupted_ || in_handlers_) return interrupted_;
  if (thread_ != nullptr) {
    if (std::chrono::steady_clock::now() < next_check_) return false;
    acquire();
    in_handlers_ = true;
    interrupted_ = PyErr_CheckSignals() != 0;
    in_handlers_ = false;
  }
  release();
  return interrupted_;
}

}  // namespace regmax::python
