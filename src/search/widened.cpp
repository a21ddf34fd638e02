#include "search/widened.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "automaton/operations.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {
namespace {

// No filter gains from more.
constexpr std::size_t kMaxMargin = 8;
constexpr DutyId kMaxDuties = 4096;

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

// The automaton with one start, and with more in place of its accepting states. `tail(nfa)` adds
// that, and returns a function from a duty to its entry.
template <typename Tail>
Nfa continued(const Program& program, Counts counts, Tail tail) {
  Nfa nfa = counts == Counts::relaxed ? relaxed(program.counted->nfa()) : program.nfa;
  const StateId size = nfa.size();
  const auto entry_for = tail(nfa);
  for (StateId id = 0; id < size; ++id) {
    if (nfa.states[id].accepts()) nfa.states[id] = State::jump(entry_for(nfa.states[id].argument));
  }
  StateId start = kNoState;
  for (const StateId other : nfa.starts) start = nfa.either(other, start);
  nfa.set_start(start);
  return nfa;
}

StateId add_reader(Nfa& nfa, CharSet set, StateId next) {
  const auto known = std::ranges::find(nfa.sets, set);
  const auto id = static_cast<SetId>(known - nfa.sets.begin());
  if (known == nfa.sets.end()) nfa.sets.push_back(std::move(set));
  return nfa.add(State::character(id, next));
}

// Adds a state for each duty, in order. One that the edge or an invalid byte may meet accepts.
void add_duties(Nfa& nfa, const Surroundings& around) {
  const StateId first = nfa.size();
  nfa.states.resize(first + around.duties(), State::accept());
  for (DutyId duty = 0; duty < around.duties(); ++duty) {
    if (around.verdict(duty, around.edge()) != Verdict::failed ||
        around.verdict(duty, around.invalid_byte()) != Verdict::failed)
      continue;
    std::map<DutyId, CharSet> edges;
    for (ClassId letter = 0; letter < around.classes.size(); ++letter) {
      for (const DutyId next : around.duties_after(duty, letter))
        edges[next] = edges[next] | around.classes[letter];
    }
    StateId choice = kNoState;
    for (auto& [next, set] : edges)
      choice = nfa.either(add_reader(nfa, std::move(set), first + next), choice);
    nfa.states[first + duty] = choice == kNoState ? State{} : State::jump(choice);
  }
}

Widened view_of(const Program& program, Nfa nfa, std::size_t before, std::size_t after) {
  Widened view{Program({trimmed(std::move(nfa))}, program.separator), before, after};
  view.program.starts_record = program.starts_record;
  view.program.ends_record = program.ends_record;
  if (before == 0) {
    view.program.mismatches = program.mismatches;
    view.program.exact = program.exact;
  }
  return view;
}

}  // namespace

bool has_wide_counter(const Program& program) {
  return program.counted &&
         (!program.is_unrolled() || std::ranges::any_of(program.counted->nfa().counters, is_wide));
}

std::optional<Widened> widened(const Program& program, Counts counts) {
  const std::vector<CharSet> before = required_before(program);
  const std::vector<CharSet> after = required_after(program);
  if (before.empty() && after.empty() && counts == Counts::exact) return std::nullopt;
  Nfa nfa = continued(program, counts, [&](Nfa& longer) {
    StateId tail = longer.add(State::accept());
    for (std::size_t i = after.size(); i-- > 0;) tail = add_reader(longer, after[i], tail);
    return [tail](DutyId /*duty*/) { return tail; };
  });
  for (const CharSet& set : before) nfa.set_start(add_reader(nfa, set, nfa.start()));
  return view_of(program, std::move(nfa), before.size(), after.size());
}

std::optional<Widened> with_lookaheads(const Program& program) {
  const Surroundings& around = program.surroundings;
  if (around.duties() <= 2 || around.duties() > kMaxDuties) return std::nullopt;
  const std::size_t margin = required_after(program).size();
  if (margin == kMaxMargin) return std::nullopt;
  const Counts counts = has_wide_counter(program) ? Counts::relaxed : Counts::exact;
  Nfa nfa = continued(program, counts, [&](Nfa& longer) {
    const StateId first = longer.size();
    add_duties(longer, around);
    return [first](DutyId duty) { return first + duty; };
  });
  Widened view = view_of(program, std::move(nfa), 0, 0);
  if (view.program.min_length <= saturating_add(program.min_length, margin)) return std::nullopt;
  return view;
}

}  // namespace regmax::detail
