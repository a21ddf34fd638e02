// Each subexpression is asked as a pattern of its own, so a step means the same with assertions,
// `&`, `~` and long units as without.

#include <fmt/format.h>

#include "automaton/operations.hpp"
#include "base/utf8.hpp"
#include "language/runs/run_fold.hpp"
#include "language/runs/run_graph.hpp"
#include "language/runs/unit.hpp"
#include "regmax/error.hpp"
#include "regmax/language.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"

namespace regmax {
namespace {

using namespace detail;

constexpr NodeId kMaxSteps = 2000;
constexpr std::size_t kLongestShown = 60;
constexpr std::size_t kEndShown = 28;

// The work is quadratic in the pattern, so it is charged to the budget.
constexpr std::uint64_t kStepsPerByte = 16;
constexpr std::uint64_t kStepsPerState = 32;

std::string shortened(const std::string& text) {
  if (utf8::length(text) <= kLongestShown) return text;
  return text.substr(0, utf8::floor_boundary(text, kEndShown)) + "…" +
         text.substr(utf8::ceil_boundary(text, text.size() - kEndShown));
}

// Ignoring case can bring in a character that only a regex can spell.
std::string source_of(const Expression& expression, NodeId node, Syntax syntax) {
  const std::optional<std::string> source = try_print(expression, node, syntax);
  return source ? *source : print(expression, node, Syntax::regex);
}

Pattern subexpression(const Pattern& whole, NodeId node) {
  ExpressionBuilder builder;
  builder.set_alphabet(expression_of(whole).alphabet());
  builder.operand(expression_of(whole), node);
  return ParsedPattern::with(whole, std::move(builder).finish());
}

template <typename ValueAt>
RunStep step_from(ValueAt value_at) {
  return {{}, value_at(At::any), value_at(At::start), value_at(At::end), value_at(At::whole)};
}

RunStep step_for(const Pattern& part, std::u32string_view unit, Budget& budget) {
  if (RunFold::suits(expression_of(part), unit)) {
    const RunFold fold(expression_of(part), unit.front());
    return step_from([&](At at) { return fold.value(at); });
  }
  const Nfa nfa = language_nfa(part);
  budget.work(kStepsPerState * nfa.size());
  const Paths paths(nfa);
  return step_from([&](At at) { return RunGraph(paths, unit, at, budget).value(); });
}

}  // namespace

std::vector<RunStep> explain_runs(const Pattern& pattern, std::string_view unit,
                                  const ExplainOptions& options) {
  const std::u32string characters = decode_unit(unit);
  const Expression& expression = expression_of(pattern);
  if (expression.size() > kMaxSteps) {
    throw Error(ErrorKind::limit,
                fmt::format("the pattern has {} subexpressions; the limit for explaining is {}",
                            expression.size(), kMaxSteps));
  }
  const Syntax syntax = pattern.options().syntax;
  Budget budget(options.max_memory);
  std::vector<RunStep> steps;
  for (NodeId node = 0; node < expression.size(); ++node) {
    const std::string source = source_of(expression, node, syntax);
    budget.work(kStepsPerByte * source.size());
    steps.push_back(step_for(subexpression(pattern, node), characters, budget));
    steps.back().expression = shortened(source);
  }
  return steps;
}

}  // namespace regmax
