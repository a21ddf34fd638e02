#include <algorithm>

#include "language/rewrite/cases.hpp"
#include "language/words/find_word.hpp"
#include "regmax/language.hpp"

namespace regmax {
namespace {

using namespace detail;

// Patterns that differ only in spelling have the same automaton, however large its subsets.
bool are_identical(const WordQuestion& both) {
  if (!can_unroll(both) || std::ranges::any_of(both.matching, may_have_parts)) return false;
  const Automata automata = automata_of(both);
  const Nfa& left = automata.accepting.front();
  const Nfa& right = automata.accepting.back();
  const auto same = [](const State& first, const State& second) {
    return first.kind == second.kind && first.argument == second.argument &&
           first.next == second.next && first.other == second.other;
  };
  return left.starts == right.starts && left.sets == right.sets &&
         std::ranges::equal(left.states, right.states, same);
}

Relation relation_of(const Comparison& parts) {
  if (!parts.only_left) return parts.only_right ? Relation::subset : Relation::equal;
  if (!parts.only_right) return Relation::superset;
  return parts.both ? Relation::overlap : Relation::disjoint;
}

}  // namespace

Comparison compare(const Pattern& left, const Pattern& right, const CompareOptions& options) {
  WordQuestion both{{left, right}};
  Comparison result;
  if (!are_identical(both)) {
    result.only_left = find_word({{left}, {right}}, options.max_memory);
    result.only_right = find_word({{right}, {left}}, options.max_memory);
  }
  // A language inside the other is the intersection, and needs no product.
  if (!result.only_left || !result.only_right) both.matching = {result.only_left ? right : left};
  result.both = find_word(both, options.max_memory);
  result.relation = relation_of(result);
  return result;
}

}  // namespace regmax
