// What `shortest`, `compare`, `count`, `words` and `sample` all ask about: the words that meet
// several conditions at once.
#pragma once

#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"
#include "base/saturating.hpp"
#include "language/counter.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

struct Lengths {
  std::uint64_t min = 0;
  std::uint64_t max = kSaturated;
};

// Asks for the words that match every pattern of `matching` and none of `not_matching`, bring each
// counter to its goal, and have one of the `lengths`. The patterns are called its operands.
struct WordQuestion {
  std::vector<Pattern> matching;  // at least one
  std::vector<Pattern> not_matching{};
  std::vector<Counter> counters{};
  Lengths lengths{};
  bool is_rewritten = false;  // Whether its operands differ from the user's patterns.
};

// The operands of a question as automata, with their prefixes merged.
struct Automata {
  std::vector<Nfa> accepting;
  Nfa rejecting;  // of all `not_matching`; it has no states if they have no word
};

Automata automata_of(const WordQuestion& question);

// Every set of characters that the automata read.
std::vector<CharSet> sets_of(const Automata& automata);

enum class Direction : std::uint8_t { forward, backward };

// The automata of the same words, read backwards.
Automata reversed(const Automata& automata);

// Whether the operands seem to stay within their state limits, and within `max_states`, when their
// counts are unrolled.
bool can_unroll(const WordQuestion& question, std::uint64_t max_states = kSaturated);

}  // namespace regmax::detail
