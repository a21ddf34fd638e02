#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// The inside of a Pattern.
struct ParsedPattern {
  std::string source;
  PatternOptions options;
  Expression expression;
  std::vector<Warning> warnings{};
  std::vector<Warning> suspicions{};  // held back until a search finds nothing

  static const ParsedPattern& of(const Pattern& pattern) { return *pattern.parsed_; }

  // A pattern with the options of another, and no source.
  static Pattern with(Pattern pattern, Expression expression) {
    pattern.parsed_ = std::make_shared<const ParsedPattern>(
        ParsedPattern{"", pattern.options(), std::move(expression)});
    return pattern;
  }
};

inline const Expression& expression_of(const Pattern& pattern) {
  return ParsedPattern::of(pattern).expression;
}

}  // namespace regmax::detail
