#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// One pattern of a list. The list's expression is the union of all of them, in order.
struct ListEntry {
  NodeId root;  // of its subexpression, which does not include the alternations of the union
  std::string name;
};

// The inside of a Pattern.
struct ParsedPattern {
  std::string source;
  PatternOptions options;
  Expression expression;
  std::vector<Warning> warnings{};
  std::vector<Warning> suspicions{};  // held back until a search finds nothing
  std::vector<ListEntry> list{};      // empty unless the pattern is a list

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
