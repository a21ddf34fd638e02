#include "language/words/word_query.hpp"

#include <algorithm>

namespace regmax::detail {

WordQuery query_of(const Automata& automata, const WordQuestion& question) {
  WordQuery query{.accepted_by = automata.accepting,
                  .rejected_by = question.not_matching.empty() ? nullptr : &automata.rejecting,
                  .counters = question.counters,
                  .min_length = question.lengths.min,
                  .max_length = question.lengths.max};
  if (!query.counters.empty()) {
    const auto widest = std::ranges::max_element(query.counters, {}, &Counter::last);
    query.widest = std::move(*widest);
    query.counters.erase(widest);
  }
  return query;
}

std::vector<CharSet> sets_of(const WordQuery& query) {
  std::vector<CharSet> sets;
  const auto add_automaton = [&](const Nfa& nfa) {
    sets.insert(sets.end(), nfa.sets.begin(), nfa.sets.end());
  };
  const auto add_counter = [&](const Counter& counter) {
    for (const char32_t character : counter.characters()) sets.emplace_back(character);
  };
  std::ranges::for_each(query.accepted_by, add_automaton);
  if (query.rejected_by != nullptr) add_automaton(*query.rejected_by);
  std::ranges::for_each(query.counters, add_counter);
  add_counter(query.widest);
  return sets;
}

}  // namespace regmax::detail
