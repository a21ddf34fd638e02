#include "automaton/assertions/flat_lookbehinds.hpp"

#include <algorithm>
#include <utility>

#include "automaton/subset.hpp"

namespace regmax::detail {

bool FlatLookbehinds::suit(const LookBodies& bodies) {
  StateId id = 0;
  for (const LookBodies::Body& body : bodies.bodies) {
    if (body.is_behind && body.is_nested) return false;
    for (; id < body.test; ++id) {
      const State& state = bodies.nfa.states[id];
      if (body.is_behind && state.asserts() && Condition::of(state).look()) return false;
    }
    ++id;
  }
  return std::ranges::any_of(bodies.bodies, &LookBodies::Body::is_behind);
}

FlatLookbehinds::FlatLookbehinds(const LookBodies& bodies, const Gaps& gaps,
                                 const AssertionLetters& letters, SequenceTable& pasts,
                                 Budget& budget)
    : bodies_(bodies),
      gaps_(gaps),
      letters_(letters),
      pasts_(pasts),
      budget_(budget),
      letters_in_(bodies.nfa.sets.size()),
      seen_in_(bodies.nfa.size()) {}

std::size_t FlatLookbehinds::row_of(Past past) {
  if (past.index() >= row_starts_.size()) row_starts_.resize(2 * past.index() + 1);
  if (row_starts_[past.index()] == 0) {
    row_starts_[past.index()] = rows_.size();
    build_row(past);
  }
  return row_starts_[past.index()];
}

void FlatLookbehinds::build_row(Past past) {
  budget_.take(2 * (letters_.size() + bodies_.bodies.size()) * sizeof(std::uint32_t) +
               2 * kNeighbours * sizeof(std::size_t));
  Fan& opening = openings_[static_cast<std::size_t>(past.neighbour)];
  std::vector<std::uint32_t>& opened = opened_[static_cast<std::size_t>(past.neighbour)];
  std::vector<StateId> states;
  if (opened.empty()) {
    for (const LookBodies::Body& body : bodies_.bodies) {
      if (body.is_behind && body.start != kNoState) states.push_back(body.start);
    }
    spread(std::exchange(states, {}), past.neighbour, opening);
    for (std::vector<StateId>& targets : opening.targets) opened.push_back(intern(targets));
  }
  const SequenceTable::Sequence pairs = pasts_[past.lookbehinds];
  for (std::size_t i = 0; i < pairs.size(); i += 2) states.push_back(pairs[i]);
  spread(states, past.neighbour, fan_);
  for (ClassId letter = 0; letter < letters_.size(); ++letter) {
    std::vector<StateId>& targets = fan_.targets[letter];
    if (targets.empty()) {
      rows_.push_back(opened[letter]);
      continue;
    }
    targets.insert(targets.end(), opening.targets[letter].begin(), opening.targets[letter].end());
    rows_.push_back(intern(targets));
  }
  for (LookId look = 0; look < bodies_.bodies.size(); ++look)
    rows_.push_back(fan_.holds[look] | opening.holds[look]);
}

void FlatLookbehinds::spread(const std::vector<StateId>& states, Neighbour before, Fan& fan) {
  fan.targets.resize(letters_.size());
  for (std::vector<StateId>& targets : fan.targets) targets.clear();
  fan.holds.assign(bodies_.bodies.size(), 0);
  budget_.work(letters_.size() + bodies_.bodies.size());
  for (std::size_t next = 0; next < kNeighbours; ++next) {
    stack_ = states;
    spread_before(before, static_cast<Neighbour>(next), fan);
  }
}

// Follows the states on the stack as far as the assertions allow between the two neighbours.
void FlatLookbehinds::spread_before(Neighbour before, Neighbour next, Fan& fan) {
  ++round_;
  while (!stack_.empty()) {
    const StateId id = stack_.back();
    stack_.pop_back();
    if (std::exchange(seen_in_[id], round_) == round_) continue;
    const State& state = bodies_.nfa.states[id];
    budget_.work(2);
    if (state.accepts()) {
      const auto body = std::ranges::lower_bound(bodies_.bodies, id, {}, &LookBodies::Body::test);
      fan.holds[body - bodies_.bodies.begin()] |= mask_of(next);
    } else if (state.reads()) {
      budget_.work(letters_in(state.argument).size());
      for (const ClassId letter : letters_in(state.argument)) {
        if (letters_.neighbour(letter) == next) fan.targets[letter].push_back(state.next);
      }
    } else if (!state.asserts() ||
               (allowed_after(Condition::of(state), before) & mask_of(next)) != 0) {
      state.for_each_successor([&](StateId target) { stack_.push_back(target); });
    }
  }
}

const std::vector<ClassId>& FlatLookbehinds::letters_in(SetId set) {
  std::optional<std::vector<ClassId>>& letters = letters_in_[set];
  if (letters) return *letters;
  letters.emplace();
  for (ClassId letter = 0; letter < letters_.size(); ++letter) {
    if (letters_.is_in(letter, bodies_.nfa.sets[set])) letters->push_back(letter);
  }
  budget_.work(letters_.size());
  budget_.take(letters->size() * sizeof(ClassId));
  return *letters;
}

std::uint32_t FlatLookbehinds::intern(std::vector<StateId>& states) {
  std::ranges::sort(states);
  states.erase(std::unique(states.begin(), states.end()), states.end());
  pairs_.clear();
  for (const StateId state : states) {
    if (gaps_.is_in_gap(state)) {
      budget_.work(states.size());
      const auto subsumes_it = [&](StateId other) { return gaps_.subsumes(other, state); };
      if (std::ranges::any_of(states, subsumes_it)) continue;
    }
    pairs_.insert(pairs_.end(), {state, 0});
  }
  return intern_within(budget_, pasts_, pairs_).id;
}

}  // namespace regmax::detail
