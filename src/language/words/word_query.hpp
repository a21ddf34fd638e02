#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "language/question.hpp"

namespace regmax::detail {

// A question as the plain search runs it.
struct WordQuery {
  std::span<const Nfa> accepted_by;  // at least one
  const Nfa* rejected_by = nullptr;
  // The counter with the most values, which the search keeps apart from the product's states.
  Counter widest = Counter::always();
  std::vector<Counter> counters{};
  std::uint64_t min_length = 0;
  std::uint64_t max_length = kSaturated;
};

// The automata are those of `question`, and must outlive the result.
WordQuery query_of(const Automata& automata, const WordQuestion& question);

// All the sets of characters that it tells apart.
std::vector<CharSet> sets_of(const WordQuery& query);

}  // namespace regmax::detail
