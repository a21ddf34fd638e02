#include "language/question.hpp"

#include <algorithm>

#include "automaton/operations.hpp"
#include "automaton/operations/merge_prefixes.hpp"
#include "base/cancel.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

std::uint64_t states_when_unrolled(const Expression& expression) {
  std::vector<std::uint64_t> sizes;
  for (NodeId node = 0; node < expression.size(); ++node) {
    poll_cancel_after(1);
    const Op op = expression.op(node);
    std::uint64_t size = operand_count(op) == 0 || op == Op::alternate ? 1 : 0;
    for (int i = 0; i < operand_count(op); ++i) {
      size = saturating_add(size, sizes.back());
      sizes.pop_back();
    }
    if (op == Op::repeat) {
      const auto [min, max] = expression.count(node);
      size = saturating_multiply(size, max.value_or(std::max<std::uint64_t>(min, 1)));
      size = saturating_add(size, max ? *max - min : 1);
    }
    sizes.push_back(size);
  }
  return sizes.back();
}

Nfa backwards(const Nfa& nfa) {
  return nfa.size() == 0 ? nfa : with_merged_prefixes(reversed(nfa));
}

}  // namespace

Automata automata_of(const WordQuestion& question) {
  Automata automata;
  for (const Pattern& pattern : question.matching) {
    automata.accepting.push_back(with_merged_prefixes(language_nfa(pattern)));
  }
  for (const Pattern& pattern : question.not_matching) {
    automata.rejecting = union_of(std::move(automata.rejecting), language_nfa(pattern));
  }
  automata.rejecting = with_merged_prefixes(automata.rejecting);
  return automata;
}

std::vector<CharSet> sets_of(const Automata& automata) {
  std::vector<CharSet> sets;
  const auto add = [&](const Nfa& nfa) {
    sets.insert(sets.end(), nfa.sets.begin(), nfa.sets.end());
  };
  std::ranges::for_each(automata.accepting, add);
  add(automata.rejecting);
  return sets;
}

Automata reversed(const Automata& automata) {
  Automata result{.rejecting = backwards(automata.rejecting)};
  for (const Nfa& nfa : automata.accepting) result.accepting.push_back(backwards(nfa));
  return result;
}

bool can_unroll(const WordQuestion& question, std::uint64_t max_states) {
  const auto fits = [&](const Pattern& pattern) {
    return states_when_unrolled(expression_of(pattern)) <=
           std::min(max_states, pattern.options().max_states);
  };
  return std::ranges::all_of(question.matching, fits) &&
         std::ranges::all_of(question.not_matching, fits);
}

}  // namespace regmax::detail
