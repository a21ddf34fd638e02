#include "regmax/error.hpp"

#include <utility>

#include "base/error_scope.hpp"

namespace regmax {
namespace {

constinit thread_local const detail::ErrorScope* innermost_error_scope = nullptr;

}  // namespace

detail::ErrorScope::ErrorScope(std::function<Subject()> subject)
    : subject_(std::move(subject)), outer_(innermost_error_scope) {
  if (subject_) innermost_error_scope = this;
}

detail::ErrorScope::~ErrorScope() { innermost_error_scope = outer_; }

Error::Error(ErrorKind kind, const std::string& message, std::optional<Span> span)
    : std::runtime_error(message), kind_(kind), span_(span) {
  if (innermost_error_scope == nullptr || kind == ErrorKind::cancelled) return;
  const auto [index, place, source] = innermost_error_scope->subject();
  std::runtime_error::operator=(std::runtime_error(place + ": " + message));
  source_ = std::make_shared<const std::string>(source);
  pattern_ = index;
}

}  // namespace regmax
