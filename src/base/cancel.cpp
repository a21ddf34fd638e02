#include "regmax/cancel.hpp"

#include <utility>

#include "regmax/error.hpp"

namespace regmax {
namespace {

constinit thread_local CancelScope* innermost_scope = nullptr;

}  // namespace

CancelScope::CancelScope(std::function<bool()> requested)
    : requested_(std::move(requested)), outer_(std::exchange(innermost_scope, this)) {}

CancelScope::~CancelScope() { innermost_scope = outer_; }

void CancelScope::poll() {
  for (const CancelScope* scope = innermost_scope; scope != nullptr; scope = scope->outer_) {
    if (scope->requested_ && scope->requested_()) {
      throw Error(ErrorKind::cancelled, "the call was cancelled");
    }
  }
}

}  // namespace regmax
