#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace regmax::detail {

// While it lives, every Error that its thread makes is said to be about one pattern of a list.
// The core cannot catch an error in order to add that, since the WebAssembly build has no `catch`.
class ErrorScope {
 public:
  struct Subject {
    std::size_t index;
    std::string place;  // It opens the message.
    std::string_view source;
  };

  // With an empty function, it changes nothing.
  explicit ErrorScope(std::function<Subject()> subject);
  ErrorScope(const ErrorScope&) = delete;
  ErrorScope& operator=(const ErrorScope&) = delete;
  ~ErrorScope();

  [[nodiscard]] Subject subject() const { return subject_(); }

 private:
  std::function<Subject()> subject_;
  const ErrorScope* outer_;
};

}  // namespace regmax::detail
