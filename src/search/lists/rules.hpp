// A rule is one pattern of a list, or one alternative of a union that is written with `|`. This
// file compiles rules into programs.
//
// One automaton for many rules reads the text once, but its DFA may have a state for every
// combination of their states. Words and the tokens of a lexer seldom overlap, and share a program.
// Each `.*` in the middle of a rule doubles the combinations, and a long count or a mismatch does
// far worse, so such rules are kept apart.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "search/finder.hpp"
#include "search/symbols.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

struct Rule {
  NodeId root;            // within the whole pattern's expression
  std::uint32_t pattern;  // 0 unless the whole is a list
};

// The rules that may share a program. The vector filter for literals is of little use beyond some
// dozens of them.
inline constexpr std::size_t kMaxFilteredGroup = 48;

// Those of a list, in order, or else the alternatives of the pattern.
std::vector<Rule> rules_of(const Pattern& pattern);

// Compiles the rules of one question.
struct RuleCompiler {
  // Whether the rule would make the DFA of a union much larger.
  [[nodiscard]] bool multiplies(const Rule& rule) const;

  // Divides the rules into groups that can each share a program.
  [[nodiscard]] std::vector<std::vector<Rule>> groups_of(std::span<const Rule> rules) const;

  // A program on each strand, for this rule alone.
  void add_alone(const Rule& rule, std::vector<Method>& methods) const;
  // The same for each group of the rules.
  void add_groups(std::span<const Rule> rules, std::vector<Method>& methods) const;

  Pattern pattern;
  SearchOptions options;
  Separator separator;
};

}  // namespace regmax::detail
