#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "automaton/nfa.hpp"
#include "base/saturating.hpp"
#include "language/words/counter.hpp"
#include "regmax/language.hpp"

namespace regmax::detail {

// The automata are of languages, and best passed through `with_merged_prefixes`.
struct WordQuery {
  std::vector<const Nfa*> accepted_by;  // at least one
  const Nfa* rejected_by = nullptr;
  // The counter with the most values, which the search keeps apart from the product's states.
  Counter widest = Counter::always();
  std::vector<Counter> counters;
  std::uint64_t min_length = 0;
  std::uint64_t max_length = kSaturated;
};

// A shortest word that meets the whole query.
std::optional<Word> find_word(const WordQuery& query, std::uint64_t max_memory);

}  // namespace regmax::detail
