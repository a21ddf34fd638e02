// The constructions as they are done by hand, on whole tables: subsets, and then Moore's rounds.

#include <fmt/format.h>

#include <algorithm>
#include <bitset>
#include <string>
#include <utility>
#include <vector>

#include "export/tables/nfa_table.hpp"
#include "regmax/automaton.hpp"

namespace regmax::detail {
namespace {

using StateList = TransitionTable::States;
using StateBits = std::bitset<kMaxWorkingSize>;

// The index of `item` among `items`, to which it is added if it is new.
template <typename Item>
std::size_t index_in(std::vector<Item>& items, const Item& item) {
  const auto index = static_cast<std::size_t>(std::ranges::find(items, item) - items.begin());
  if (index == items.size()) items.push_back(item);
  return index;
}

// A to Z, then AA, AB and so on.
std::string letter_name(std::size_t number) {
  const std::string last(1, static_cast<char>('A' + number % 26));
  return number < 26 ? last : static_cast<char>('A' + number / 26 - 1) + last;
}

// The subsets of a DFA keep the names of their states. Other names avoid the states and the
// letters of the NFA.
void name_subsets(TransitionTable& dfa, const TransitionTable& nfa) {
  const bool keeps_names =
      std::ranges::all_of(dfa.states, [](const auto& row) { return row.members.size() < 2; });
  std::size_t named = 0;
  for (TransitionTable::State& row : dfa.states) {
    if (keeps_names && !row.members.empty()) {
      row.name = nfa.states[row.members.front()].name;
      continue;
    }
    row.name = row.members.empty() ? "∅" : letter_name(named++);
    while (std::ranges::count(nfa.states, row.name, &TransitionTable::State::name) > 0 ||
           std::ranges::count(nfa.letters, row.name) > 0) {
      row.name += '\'';
    }
  }
}

TransitionTable subset_table(const TransitionTable& nfa) {
  std::vector<StateBits> closures(nfa.states.size());
  std::vector<StateBits> subsets(1);
  for (std::size_t state = 0; state < nfa.states.size(); ++state) {
    for (const std::size_t member : nfa.states[state].members) closures[state].set(member);
    if (nfa.states[state].start) subsets[0] |= closures[state];
  }
  TransitionTable dfa{.letters = nfa.letters};
  for (std::size_t from = 0; from < subsets.size(); ++from) {
    check_working_size(subsets.size(), "subsets");
    TransitionTable::State row{.start = from == 0};
    std::vector<StateBits> reached(nfa.letters.size());
    for (std::size_t state = 0; state < nfa.states.size(); ++state) {
      if (!subsets[from][state]) continue;
      poll_cancel_after(nfa.letters.size() * nfa.states.size());
      row.members.push_back(state);
      row.accepting |= nfa.states[state].accepting;
      for (std::size_t letter = 0; letter < reached.size(); ++letter) {
        for (const std::size_t to : nfa.states[state].next[letter]) reached[letter] |= closures[to];
      }
    }
    for (const StateBits& subset : reached) row.next.push_back({index_in(subsets, subset)});
    dfa.states.push_back(std::move(row));
  }
  return dfa;
}

// Groups the states that have the same key, in the order of their first members.
template <typename Key>
DfaWorking::Partition grouped_by(const StateList& states, Key key) {
  std::vector<std::size_t> keys;
  DfaWorking::Partition parts;
  for (const std::size_t state : states) {
    const std::size_t part = index_in<std::size_t>(keys, key(state));
    parts.resize(keys.size());
    parts[part].push_back(state);
  }
  return parts;
}

StateList class_numbers(const DfaWorking::Partition& classes) {
  StateList numbers(kMaxWorkingSize);  // by state
  for (std::size_t number = 0; number < classes.size(); ++number) {
    for (const std::size_t state : classes[number]) numbers[state] = number;
  }
  return numbers;
}

DfaWorking::Round round_after(const DfaWorking::Round& last, const TransitionTable& dfa) {
  const StateList class_of = class_numbers(last.classes);
  DfaWorking::Round round{.classes = last.classes};
  for (std::size_t letter = 0; letter < dfa.letters.size(); ++letter) {
    poll_cancel_after(16 * dfa.states.size());
    for (const StateList& states : std::exchange(round.classes, {})) {
      const DfaWorking::Partition parts = grouped_by(
          states, [&](std::size_t state) { return class_of[dfa.states[state].next[letter][0]]; });
      if (parts.size() > 1) round.splits.push_back({letter, parts});
      round.classes.insert(round.classes.end(), parts.begin(), parts.end());
    }
  }
  std::ranges::sort(round.classes);
  return round;
}

std::vector<DfaWorking::Round> rounds_of(const TransitionTable& dfa) {
  StateList all;
  for (std::size_t state = 0; state < dfa.states.size(); ++state) all.push_back(state);
  std::vector<DfaWorking::Round> rounds{
      {grouped_by(all, [&](std::size_t state) { return dfa.states[state].accepting ? 1U : 0U; })}};
  while (true) {
    DfaWorking::Round round = round_after(rounds.back(), dfa);
    if (round.splits.empty()) return rounds;
    rounds.push_back(std::move(round));
  }
}

// The classes are numbered as `graph_of` and `completed` do: breadth first, and the dead one last.
TransitionTable quotient_table(const TransitionTable& dfa, const DfaWorking::Partition& classes,
                               bool complete) {
  const StateList class_of = class_numbers(classes);
  const auto is_dead = [&](std::size_t number) {
    const TransitionTable::State& row = dfa.states[classes[number][0]];
    return !row.accepting && std::ranges::all_of(row.next, [&](const StateList& to) {
      return class_of[to[0]] == number;
    });
  };
  StateList order{class_of[0]};
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const StateList& to : dfa.states[classes[order[i]][0]].next) {
      if (!is_dead(class_of[to[0]])) index_in(order, class_of[to[0]]);
    }
  }
  TransitionTable minimal{.letters = dfa.letters};
  for (std::size_t i = 0; i < order.size(); ++i) {
    const StateList& members = classes[order[i]];
    TransitionTable::State row{.name = fmt::format("q{}", i),
                               .start = i == 0,
                               .accepting = dfa.states[members[0]].accepting,
                               .members = members};
    for (const StateList& to : dfa.states[members[0]].next) {
      const bool is_kept = complete || !is_dead(class_of[to[0]]);
      row.next.push_back(is_kept ? StateList{index_in(order, class_of[to[0]])} : StateList{});
    }
    minimal.states.push_back(std::move(row));
  }
  return minimal;
}

}  // namespace
}  // namespace regmax::detail

regmax::DfaWorking regmax::explain_dfa(const Pattern& pattern, const ConvertOptions& options) {
  using namespace detail;
  Budget budget(options.max_memory);
  DfaWorking working{.nfa = nfa_table(pattern, budget)};
  working.subsets = subset_table(working.nfa);
  name_subsets(working.subsets, working.nfa);
  working.rounds = rounds_of(working.subsets);
  working.minimal =
      quotient_table(working.subsets, working.rounds.back().classes, options.complete);
  return working;
}
