#include "search/widened.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "automaton/operations.hpp"

namespace regmax::detail {
namespace {

// No filter gains from more.
constexpr std::size_t kMaxMargin = 8;

using Flags = std::vector<bool>;

// The letters' characters, if they are all ASCII.
std::optional<CharSet> ascii_set(const Flags& letters, const Surroundings& around) {
  if (letters[around.invalid_byte()] || letters[around.edge()]) return std::nullopt;
  CharSet set;
  for (ClassId letter = 0; letter < around.classes.size(); ++letter) {
    if (letters[letter]) set = set | around.classes[letter];
  }
  if (set.empty() || set.ranges().back().last > 0x7F) return std::nullopt;
  return set;
}

// What must come before a match, nearest first: the letters that lead to a context with a start,
// those that lead to where these are read, and so on.
std::vector<CharSet> required_before(const Program& program) {
  const Surroundings& around = program.surroundings;
  Flags contexts;
  for (const StateId start : program.nfa.starts) contexts.push_back(start != kNoState);
  std::vector<CharSet> sets;
  while (sets.size() < kMaxMargin) {
    Flags letters(around.letters());
    Flags earlier(around.contexts());
    for (ContextId context = 0; context < around.contexts(); ++context) {
      for (ClassId letter = 0; letter < around.letters(); ++letter) {
        if (contexts[around.context_after(context, letter)])
          letters[letter] = earlier[context] = true;
      }
    }
    const std::optional<CharSet> set = ascii_set(letters, around);
    if (!set) break;
    sets.push_back(*set);
    contexts = std::move(earlier);
  }
  return sets;
}

// What must come after one, nearest first: the letters that do not fail its duty.
std::vector<CharSet> required_after(const Program& program) {
  const Surroundings& around = program.surroundings;
  Flags duties(around.duties());
  for (const State& state : program.nfa.states) {
    if (state.accepts()) duties[state.argument] = true;
  }
  std::vector<CharSet> sets;
  while (sets.size() < kMaxMargin) {
    Flags letters(around.letters());
    Flags later(around.duties());
    for (DutyId duty = 0; duty < around.duties(); ++duty) {
      for (ClassId letter = 0; letter < around.letters() && duties[duty]; ++letter) {
        for (const DutyId next : around.duties_after(duty, letter))
          letters[letter] = later[next] = true;
      }
    }
    const std::optional<CharSet> set = ascii_set(letters, around);
    if (!set) break;
    sets.push_back(*set);
    duties = std::move(later);
  }
  return sets;
}

}  // namespace

std::optional<Widened> widened(const Program& program) {
  const std::vector<CharSet> before = required_before(program);
  const std::vector<CharSet> after = required_after(program);
  const bool relaxes =
      program.counted &&
      (!program.is_unrolled() || std::ranges::any_of(program.counted->nfa().counters, is_wide));
  if (before.empty() && after.empty() && !relaxes) return std::nullopt;

  Nfa nfa = relaxes ? relaxed(program.counted->nfa()) : program.nfa;
  const StateId size = nfa.size();
  const std::vector<StateId> starts = nfa.starts;
  const auto read = [&](const CharSet& set, StateId next) {
    nfa.sets.push_back(set);
    return nfa.add(State::character(static_cast<SetId>(nfa.sets.size() - 1), next));
  };
  StateId tail = nfa.add(State::accept());
  for (std::size_t i = after.size(); i-- > 0;) tail = read(after[i], tail);
  for (StateId id = 0; id < size; ++id) {
    if (nfa.states[id].accepts()) nfa.states[id] = State::jump(tail);
  }
  StateId start = kNoState;
  for (const StateId other : starts) start = nfa.either(other, start);
  for (const CharSet& set : before) start = read(set, start);
  nfa.set_start(start);

  Widened result{Program({trimmed(std::move(nfa))}, program.separator), before.size(),
                 after.size()};
  result.program.starts_record = program.starts_record;
  result.program.ends_record = program.ends_record;
  if (before.empty()) {
    result.program.mismatches = program.mismatches;
    result.program.exact = program.exact;
  }
  return result;
}

}  // namespace regmax::detail
