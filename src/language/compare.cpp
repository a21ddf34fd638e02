#include <algorithm>

#include "automaton/merge_prefixes.hpp"
#include "automaton/operations.hpp"
#include "language/words/word_search.hpp"
#include "regmax/language.hpp"

namespace regmax {
namespace {

using namespace detail;

// Patterns that differ only in spelling have the same automaton, however large its subsets.
bool identical(const Nfa& left, const Nfa& right) {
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
  const Nfa left_nfa = with_merged_prefixes(language_nfa(left));
  const Nfa right_nfa = with_merged_prefixes(language_nfa(right));
  Comparison result;
  if (!identical(left_nfa, right_nfa)) {
    result.only_left = find_word({{&left_nfa}, &right_nfa}, options.max_memory);
    result.only_right = find_word({{&right_nfa}, &left_nfa}, options.max_memory);
  }
  // A language inside the other is the intersection, and needs no product.
  WordQuery both;
  if (!result.only_left || result.only_right) both.accepted_by.push_back(&left_nfa);
  if (result.only_left) both.accepted_by.push_back(&right_nfa);
  result.both = find_word(both, options.max_memory);
  result.relation = relation_of(result);
  return result;
}

}  // namespace regmax
