#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// One pattern of a list. The list's expression is the union of all of them, in order. With
// `unanchored`, any text is put around that union once, so the entries are the bare patterns.
struct ListEntry {
  NodeId root;  // of its subexpression, which does not include the alternations of the union
  std::string_view name;  // within `ParsedPattern::items`
};

// The inside of a Pattern.
struct ParsedPattern {
  std::string source;  // of a single pattern; see `text`
  PatternOptions options;
  Expression expression;
  std::vector<Warning> warnings{};
  std::vector<Warning> suspicions{};           // held back until a search finds nothing
  std::vector<ListEntry> list{};               // empty unless the pattern is a list
  std::shared_ptr<const PatternList> items{};  // what a list was made from

  // What the spans of the expression and of the warnings refer to.
  [[nodiscard]] std::string_view text() const { return items ? items->sources_ : source; }
  static std::string_view first_file(const PatternList& list) {
    return list.files_.empty() ? std::string_view() : list.files_.front();
  }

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
