#pragma once

#include <string>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// The inside of a Pattern.
struct ParsedPattern {
  std::string source;
  PatternOptions options;
  Expression expression;

  static const ParsedPattern& of(const Pattern& pattern) { return *pattern.parsed_; }
};

inline const Expression& expression_of(const Pattern& pattern) {
  return ParsedPattern::of(pattern).expression;
}

}  // namespace regmax::detail
