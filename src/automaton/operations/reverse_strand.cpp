// The reverse strand is never written out: its automaton reads the forward text, backwards in every
// way. Words are reversed, each base stands for its opposite, and what looked ahead looks behind.

#include <vector>

#include "automaton/asserting_nfa.hpp"
#include "automaton/operations.hpp"
#include "base/nucleotides.hpp"

namespace regmax::detail {
namespace {

// The characters whose opposites are in `set`.
CharSet opposite_set(const CharSet& set) {
  constexpr char32_t kLastAscii = 0x7F;
  std::vector<CharRange> ascii;
  for (char32_t value = 0; value <= kLastAscii; ++value) {
    const auto opposite = static_cast<char32_t>(opposite_base(static_cast<char>(value)));
    if (set.contains(opposite)) ascii.push_back({value, value});
  }
  return (set - CharSet(0, kLastAscii)) | CharSet(std::move(ascii));
}

Assertion mirrored(Assertion assertion) {
  switch (assertion) {
    case Assertion::text_start: return Assertion::text_end;
    case Assertion::text_end: return Assertion::text_start;
    case Assertion::line_start: return Assertion::line_end;
    case Assertion::line_end: return Assertion::line_start;
    case Assertion::word_boundary:
    case Assertion::not_word_boundary: break;
  }
  return assertion;
}

Nfa opposite_nfa(const Nfa& nfa) {
  Nfa result = reversed(nfa);
  for (CharSet& set : result.sets) set = opposite_set(set);
  for (State& state : result.states) {
    if (state.reads() && result.set(state).empty()) state = State{};
    const Condition old = Condition::of(state);
    if (!state.asserts() || old.look()) continue;
    const Condition mirror(mirrored(old.assertion()));
    state = (old.is_negated() ? mirror.negated() : mirror).state(state.next);
  }
  return trimmed(std::move(result));
}

}  // namespace

AssertingNfa for_reverse_strand(const AssertingNfa& automaton) {
  AssertingNfa result{.nfa = opposite_nfa(automaton.nfa), .is_reversed = true};
  for (const Look& look : automaton.looks) {
    result.looks.push_back({!look.is_behind, opposite_nfa(look.body)});
  }
  return result;
}

}  // namespace regmax::detail
