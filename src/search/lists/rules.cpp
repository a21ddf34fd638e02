#include "search/lists/rules.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "search/pattern_methods.hpp"
#include "search/program_finder.hpp"
#include "syntax/list/subpattern.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// How many loops such as `.*` a group may have. A rule that is better off alone counts as more.
constexpr std::size_t kMaxWideLoops = 3;
constexpr std::size_t kTooWide = kMaxWideLoops + 1;

// Without words to look for, as with `Of::prefix`, a group is limited only by the numbers that name
// its rules.
constexpr std::size_t kMaxGroup = std::numeric_limits<std::uint16_t>::max();

// A loop over a set with the space and the letters lasts through most of a record.
bool spans_words(const CharSet& set) { return set.contains(' ') && set.contains('e'); }

std::size_t wide_loops_of(const Expression& expression, NodeId root) {
  constexpr std::uint64_t kLongCount = 12;
  std::size_t loops = 0;
  for (NodeId node = expression.first(root); node <= root; ++node) {
    const Op op = expression.op(node);
    if (op == Op::lookaround || op == Op::intersect || op == Op::complement || op == Op::diagram) {
      return kTooWide;
    }
    if (op != Op::repeat) continue;
    const Count& count = expression.count(node);
    if (count.max.value_or(count.min) > kLongCount) return kTooWide;
    if (count.max == 1) continue;
    // An inner loop over a group is taken to be wide, so that no node is read twice.
    const NodeId body = Expression::body(node);
    if (expression.op(body) != Op::character || spans_words(expression.set(body))) ++loops;
  }
  return loops;
}

}  // namespace

std::vector<Rule> rules_of(const Pattern& pattern) {
  const ParsedPattern& parsed = ParsedPattern::of(pattern);
  std::vector<Rule> rules;
  rules.reserve(parsed.list.size());
  for (const ListEntry& entry : parsed.list) {
    rules.push_back({entry.root, static_cast<std::uint32_t>(rules.size())});
  }
  if (!rules.empty()) return rules;
  for (std::vector<NodeId> stack{parsed.expression.root()}; !stack.empty();) {
    const NodeId node = stack.back();
    stack.pop_back();
    if (parsed.expression.op(node) == Op::alternate) {
      stack.insert(stack.end(), {Expression::right(node), parsed.expression.left(node)});
    } else {
      rules.push_back({node, 0});
    }
  }
  return rules;
}

bool RuleCompiler::multiplies(const Rule& rule) const {
  return options.mismatches > 0 || wide_loops_of(expression_of(pattern), rule.root) > 0;
}

void RuleCompiler::add_alone(const Rule& rule, std::vector<Method>& methods) const {
  const ErrorScope scope = blame_entry(pattern, rule.pattern);
  add_pattern_methods(subpattern(pattern, rule.root), options, separator, rule.pattern, methods);
}

std::vector<std::vector<Rule>> RuleCompiler::groups_of(std::span<const Rule> rules) const {
  const bool keeps_apart =
      options.separately || options.mismatches > 0 || pattern.options().unanchored;
  const std::size_t largest = options.of == Of::word ? kMaxFilteredGroup : kMaxGroup;
  std::vector<std::vector<Rule>> groups;
  std::vector<Rule> group;
  std::size_t group_loops = 0;
  for (const Rule& rule : rules) {
    const std::size_t loops =
        keeps_apart ? kTooWide : wide_loops_of(expression_of(pattern), rule.root);
    if (loops > kMaxWideLoops) {
      groups.push_back({rule});
      continue;
    }
    if (group.size() == largest || group_loops + loops > kMaxWideLoops) {
      groups.push_back(std::exchange(group, {}));
      group_loops = 0;
    }
    group.push_back(rule);
    group_loops += loops;
  }
  if (!group.empty()) groups.push_back(std::move(group));
  return groups;
}

void RuleCompiler::add_groups(std::span<const Rule> rules, std::vector<Method>& methods) const {
  for (const std::vector<Rule>& group : groups_of(rules)) {
    if (group.size() == 1) {
      add_alone(group.front(), methods);
      continue;
    }
    std::vector<Pattern> patterns;
    MatchLabels labels{.patterns = {}};
    for (const Rule& rule : group) {
      patterns.push_back(subpattern(pattern, rule.root));
      labels.patterns.push_back(rule.pattern);
    }
    for (const Strand strand : strands_of(pattern, options)) {
      methods.push_back(
          program_method(numbered_union(patterns, options, separator, strand), labels));
    }
  }
}

}  // namespace regmax::detail
