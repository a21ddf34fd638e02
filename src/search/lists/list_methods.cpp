#include "search/lists/list_methods.hpp"

#include <algorithm>
#include <utility>

#include "search/lists/motif_finder.hpp"
#include "search/lists/screen.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// One pass for all pays from so many rules on. Rules that could not share a program reach that
// sooner, and those with mismatches soonest.
constexpr std::size_t kManyRules = 48;
constexpr std::size_t kManyRulesApart = 12;
constexpr std::size_t kManyRulesWithMismatches = 3;

std::size_t alternatives_in(const Expression& expression) {
  std::size_t count = 1;
  for (NodeId node = 0; node < expression.size(); ++node) {
    count += expression.op(node) == Op::alternate ? 1 : 0;
  }
  return count;
}

// These two add a method if it pays, and then remove the rules that it covers.

void take_motifs(const RuleCompiler& compiler, const ListTuning& tuning, std::vector<Rule>& rules,
                 std::vector<Method>& methods) {
  const auto& [pattern, options, separator] = compiler;
  MotifSet motifs(pattern, options, separator);
  std::vector<Rule> others;
  for (const Rule& rule : rules) {
    if (!motifs.add(rule.root, rule.pattern)) others.push_back(rule);
  }
  std::size_t many = options.separately ? kManyRulesApart : kManyRules;
  if (options.mismatches > 0) many = kManyRulesWithMismatches;
  if (motifs.size() < tuning.many_rules.value_or(many)) return;
  motifs.compile(tuning.table_size);
  methods.push_back(motif_method(std::move(motifs)));
  rules = std::move(others);
}

// Sequences are left out, since their records are mostly too long to be screened.
void take_screened(const RuleCompiler& compiler, const ListTuning& tuning, std::vector<Rule>& rules,
                   std::vector<Method>& methods) {
  if (compiler.options.mismatches > 0 || compiler.pattern.options().dna) return;
  if (rules.size() < tuning.many_rules.value_or(kManyRulesApart)) return;
  ScreenBuilder screen(compiler);
  std::vector<Rule> others;
  std::size_t apart = 0;
  for (const Rule& rule : rules) {
    if (!screen.add(rule)) {
      others.push_back(rule);
    } else if (compiler.options.separately || compiler.multiplies(rule)) {
      ++apart;
    }
  }
  const std::size_t screened = rules.size() - others.size();
  if (screened < tuning.many_rules.value_or(kManyRules) && apart < kManyRulesApart) return;
  methods.push_back(std::move(screen).method(tuning.table_size));
  rules = std::move(others);
}

}  // namespace

std::vector<Method> list_methods(const RuleCompiler& compiler, const ListTuning& tuning) {
  const ParsedPattern& parsed = ParsedPattern::of(compiler.pattern);
  const bool is_list = !parsed.list.empty();
  const std::size_t fewest = tuning.many_rules.value_or(
      compiler.options.mismatches > 0 ? kManyRulesWithMismatches : kManyRulesApart);
  if (!is_list && (!tuning.splits_unions || alternatives_in(parsed.expression) < fewest)) return {};

  std::vector<Rule> rules = rules_of(compiler.pattern);
  std::vector<Method> methods;
  if (compiler.options.of == Of::word) {
    if (!parsed.options.unanchored) take_motifs(compiler, tuning, rules, methods);
    take_screened(compiler, tuning, rules, methods);
  }
  if (is_list || !methods.empty()) compiler.add_groups(rules, methods);
  return methods;
}

}  // namespace regmax::detail
