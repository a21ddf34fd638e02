#pragma once

#include <functional>

namespace regmax {

/// Lets a caller end a long call. While the scope lives, the calls that its thread makes ask
/// `requested` every few milliseconds, on that thread, and throw `ErrorKind::cancelled` once it
/// says yes. Scopes nest, and any of them may cancel. A `Searcher` stays usable afterwards; a
/// `Stream` is spent.
///
///     std::atomic<bool> stop = false;  // set by another thread, or by a signal handler
///     const regmax::CancelScope scope([&] { return stop.load(); });
class CancelScope {
 public:
  explicit CancelScope(std::function<bool()> requested);
  CancelScope(const CancelScope&) = delete;
  CancelScope& operator=(const CancelScope&) = delete;
  ~CancelScope();

  /// Throws `ErrorKind::cancelled` if a scope of this thread asks for it.
  static void poll();

 private:
  std::function<bool()> requested_;
  CancelScope* outer_;
};

}  // namespace regmax
