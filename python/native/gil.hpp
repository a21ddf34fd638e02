// Calls into the library leave the GIL to other threads, and end on Ctrl-C.
#pragma once

#include <Python.h>

#include <chrono>
#include <cstddef>

#include "regmax/cancel.hpp"

namespace regmax::python {

// While it lives, its thread must not touch Python. If a signal handler raises, the library's call
// throws `ErrorKind::cancelled`, and the handler's exception is left pending.
//
// To get the GIL back from a busy thread takes 5 ms. So a call on a small input keeps it until the
// library first polls, which a quick one never does.
class WithoutGil {
 public:
  WithoutGil() { release(); }
  explicit WithoutGil(std::size_t input_size) {
    if (input_size >= kLargeInput) release();
  }
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil() {
    if (thread_ != nullptr) acquire();
  }

 private:
  static constexpr std::size_t kLargeInput = 1 << 15;

  void release();
  void acquire();
  bool is_interrupted();

  PyThreadState* thread_ = nullptr;  // null while it holds the GIL
  std::chrono::steady_clock::time_point next_check_;
  bool in_handlers_ = false;
  bool interrupted_ = false;
  CancelScope scope_{[this] { return is_interrupted(); }};
};

// The result of `work`, which may take long whatever its input.
template <typename Work>
auto without_gil(const Work& work) {
  const WithoutGil unlocked;
  return work();
}

template <typename Work>
auto without_gil(std::size_t input_size, const Work& work) {
  const WithoutGil unlocked(input_size);
  return work();
}

}  // namespace regmax::python
