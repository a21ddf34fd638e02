#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "regmax/advice.hpp"

namespace regmax {

/// What went wrong. Branch on this, never on the message.
enum class ErrorKind {
  syntax,        ///< The pattern is malformed.
  unsupported,   ///< The pattern uses a construct that regmax, or the target syntax, lacks.
  argument,      ///< An argument other than the pattern is invalid.
  input,         ///< A file cannot be read, or is not what it claims to be.
  encoding,      ///< A file's encoding is unknown, or must be named.
  limit,         ///< A fixed limit was passed.
  state_limit,   ///< The automaton would pass `PatternOptions::max_states`.
  memory_limit,  ///< The memory budget of the question ran out.
  cancelled,     ///< A `CancelScope` asked for the call to end.
};

/// The bytes [start, end) of a pattern's source.
struct Span {
  std::size_t start = 0;
  std::size_t end = 0;

  friend bool operator==(const Span&, const Span&) = default;
};

/// The exception that regmax throws. `what()` names the cause in one line.
class Error : public std::runtime_error {
 public:
  Error(ErrorKind kind, const std::string& message, std::optional<Span> span = std::nullopt);

  /// The same error, said of the pattern with this source.
  [[nodiscard]] Error with_source(std::string_view source) const {
    Error copy = *this;
    copy.source_ = std::make_shared<const std::string>(source);
    return copy;
  }

  /// The same error, with advice that `what()` then ends with.
  [[nodiscard]] Error with_advice(Advice advice) const;

  /// The same error, with a message that starts with "`place`: ", such as a file's name.
  [[nodiscard]] Error within(std::string_view place) const;

  /// The cause alone, and what would help. The advice may be empty.
  [[nodiscard]] std::string_view reason() const noexcept;
  [[nodiscard]] Advice advice() const;

  /// Both in one line, with each setting as `wording` puts it.
  [[nodiscard]] std::string text(const Advice::Wording& wording = as_flag) const;

  [[nodiscard]] ErrorKind kind() const noexcept { return kind_; }

  /// The place in the pattern, if the error has one.
  [[nodiscard]] std::optional<Span> span() const noexcept { return span_; }

  /// The source that `span` lies in, if the error comes from a question or from a list: either may
  /// have several patterns.
  [[nodiscard]] std::string_view source() const noexcept {
    return source_ ? *source_ : std::string_view();
  }

  /// If the error is about one pattern of a list, its index.
  [[nodiscard]] std::optional<std::size_t> pattern() const noexcept { return pattern_; }

 private:
  struct Advised {
    std::string reason;
    Advice advice;
  };

  [[nodiscard]] Error reworded(std::string reason, Advice advice) const;

  ErrorKind kind_;
  std::optional<Span> span_;
  std::shared_ptr<const std::string> source_;
  std::optional<std::size_t> pattern_;
  std::shared_ptr<const Advised> advised_;
};

}  // namespace regmax
