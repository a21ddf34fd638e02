#include "automaton/assertions/letters.hpp"

#include "base/utf8.hpp"

namespace regmax::detail {

AssertionLetters::AssertionLetters(const AssertingNfa& automaton, Scope scope) {
  NeighbourMask distinguished = 0;
  const auto note_assertions = [&](const Nfa& nfa) {
    for (const State& state : nfa.states) {
      const Condition condition = Condition::of(state);
      if (state.asserts() && !condition.look()) {
        distinguished |= distinguished_by(condition.assertion());
      }
    }
  };
  const auto seen_as = [&](Neighbour neighbour) {
    return (distinguished & mask_of(neighbour)) != 0 ? neighbour : Neighbour::other;
  };

  std::vector<CharSet> sets{CharSet('\n')};
  note_assertions(automaton.nfa);
  for (const Look& look : automaton.looks) {
    note_assertions(look.body);
    sets.insert(sets.end(), look.body.sets.begin(), look.body.sets.end());
  }
  if (seen_as(Neighbour::word) == Neighbour::word) sets.push_back(CharSet::word());

  const Alphabet alphabet(sets);
  for (const Neighbour kind : {Neighbour::newline, Neighbour::word, Neighbour::other}) {
    if (kind == Neighbour::newline && scope == Scope::lines) continue;
    for (ClassId id = 0; id < alphabet.size(); ++id) {
      const char32_t example = alphabet.example(id);
      const Neighbour actual = example == '\n'                     ? Neighbour::newline
                               : CharSet::word().contains(example) ? Neighbour::word
                                                                   : Neighbour::other;
      if (actual != kind) continue;
      classes_.push_back(alphabet.members(id));
      letters_.push_back({example, seen_as(kind)});
    }
  }
  letters_.push_back({utf8::kInvalid, Neighbour::other});
  letters_.push_back({utf8::kInvalid, seen_as(Neighbour::edge)});
}

}  // namespace regmax::detail
