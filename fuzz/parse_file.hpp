#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "check.hpp"
#include "regmax/error.hpp"
#include "regmax/pattern.hpp"

namespace regmax::testing {

// The pattern in an automaton file, or none if it is refused. A refusal must give its place.
inline std::optional<Pattern> parse_file(const std::string& source, const PatternOptions& options) {
  try {
    return Pattern(source, options);
  } catch (const Error& error) {
    const std::optional<Span> span = error.span();
    check(span && span->start <= span->end && span->end <= source.size(), "no place");
    const std::string_view message = error.what();
    check(message.starts_with("line ") || message.ends_with("UTF-8"), "no line");
    return std::nullopt;
  }
}

}  // namespace regmax::testing
