#include "language/audit/rules.hpp"

#include <algorithm>
#include <utility>

#include "automaton/operations.hpp"
#include "language/question.hpp"
#include "language/words/find_word.hpp"
#include "syntax/list/subpattern.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// A plain expression that has every word of `expression`, and no count over `most`.
Expression relaxed(const Expression& expression, std::uint64_t most) {
  ExpressionBuilder builder;
  const auto drop_operand = [&] { builder.repeat({0, 0}); };
  for (NodeId node = 0; node < expression.size(); ++node) {
    switch (expression.op(node)) {
      case Op::empty_language:
      case Op::empty_word:
      case Op::character:
      case Op::diagram: builder.operand(expression, node); break;
      case Op::assertion: builder.empty_word(); break;
      case Op::concatenate: builder.concatenate(); break;
      case Op::alternate: builder.alternate(); break;
      case Op::repeat: {
        const auto [min, max] = expression.count(node);
        builder.repeat({std::min(min, most), max > most ? std::nullopt : max});
        break;
      }
      case Op::lookaround: drop_operand(); break;
      case Op::intersect:
        drop_operand();
        builder.concatenate();
        break;
      case Op::complement:
        drop_operand();
        builder.any_text();
        builder.concatenate();
        break;
    }
  }
  return std::move(builder).finish();
}

Nfa relaxed_automaton(const Pattern& rule) {
  constexpr std::uint64_t kLargestCount = 256;
  constexpr std::uint64_t kMostStates = 100'000;
  const Pattern unlimited("", {.max_states = kSaturated});
  const Pattern close = ParsedPattern::with(unlimited, relaxed(expression_of(rule), kLargestCount));
  if (can_unroll({{close}}, kMostStates)) return language_nfa(close);
  return language_nfa(ParsedPattern::with(unlimited, relaxed(expression_of(rule), 1)));
}

}  // namespace

Rules::Rules(const Pattern& list, std::uint64_t max_memory, const TaskRunner& runner)
    : list_(list), max_memory_(max_memory), rules_(list.list().size()) {
  if (rules_.empty()) throw Error(ErrorKind::argument, "only a list of patterns can be audited");
  runner({size(), [&](std::size_t rule) {
            const ErrorScope scope = blame(rule);
            const Pattern alone = pattern(rule);
            if (can_unroll({{alone}})) rules_[rule] = {language_nfa(alone), true, false};
          }});
  std::vector<std::size_t> large;
  for (std::size_t rule = 0; rule < size(); ++rule) {
    if (is_exact(rule)) continue;
    rules_[rule].automaton = relaxed_automaton(pattern(rule));
    large.push_back(rule);
  }
  // The search takes `&`, `~` and counts apart, and so answers for many that have no automaton.
  runner({large.size(), [&](std::size_t index) {
            const ErrorScope scope = blame(large[index]);
            rules_[large[index]].is_too_large =
                !try_find_word({{pattern(large[index])}}, max_memory_).is_known;
          }});
}

Pattern Rules::pattern(std::size_t rule) const {
  return subpattern(list_, ParsedPattern::of(list_).list[rule].root);
}

Finding Rules::find_context(std::size_t rule) const {
  const Pattern alone = pattern(rule);
  if (list_.options().unanchored || !expression_of(alone).has_assertions()) {
    return {.is_known = true};
  }
  return try_find_word({{ParsedPattern::with(alone, found_anywhere(expression_of(alone)))}},
                       max_memory_);
}

ErrorScope Rules::blame(std::size_t rule) const {
  return ErrorScope([this, rule] {
    return ErrorScope::Subject{rule, place(rule), list_.list()[rule].source};
  });
}

Warning Rules::needs_context(std::size_t rule) const {
  return Warning::of(
      Warning::Kind::needs_context,
      place(rule) + ": the pattern is not judged, since its assertions need text around the match",
      {Setting{"unanchored", true}, " takes every text in which it is found"});
}

Warning Rules::over_budget(std::size_t rule, const std::string& question) const {
  const bool has_too_many_states = !can_unroll({{pattern(rule)}});
  return Warning::of(Warning::Kind::over_budget,
                     place(rule) + ": the budget does not suffice to tell " + question,
                     {Setting{has_too_many_states ? "max-states" : "max-memory"}, " raises it"});
}

}  // namespace regmax::detail
