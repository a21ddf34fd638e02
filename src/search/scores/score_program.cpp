#include "search/scores/score_program.hpp"

#include <algorithm>
#include <utility>

#include "automaton/asserting_nfa.hpp"
#include "automaton/distances.hpp"
#include "automaton/lengths.hpp"
#include "automaton/operations.hpp"
#include "automaton/set_table.hpp"

namespace regmax::detail {
namespace {

// Leads every edge past the states that only jump, which would each cost a step of every sweep.
Nfa without_jumps(Nfa nfa) {
  const auto is_jump = [&](StateId id) {
    const State& state = nfa.states[id];
    return state.kind == State::Kind::split && state.next == state.other;
  };
  const auto past_jumps = [&](StateId from) {
    if (from == kNoState) return from;
    StateId target = from;
    while (is_jump(target)) target = nfa.states[target].next;
    // The jumps on the way are shortened too, so that each is followed only once.
    while (from != target) from = std::exchange(nfa.states[from], State::jump(target)).next;
    return target;
  };
  for (State& state : nfa.states) {
    const StateId next = past_jumps(state.next);
    state.other = past_jumps(state.other);
    state.next = next;
  }
  nfa.set_start(past_jumps(nfa.start()));
  return nfa;
}

// The reachable states in reverse postorder, in which only an edge that closes a loop leads back.
std::vector<StateId> in_sweep_order(const Nfa& nfa) {
  std::vector<StateId> order;
  std::vector<bool> is_seen(nfa.size());
  std::vector<StateId> path{nfa.start()};
  is_seen[nfa.start()] = true;
  while (!path.empty()) {
    StateId unseen = kNoState;
    nfa.states[path.back()].for_each_successor([&](StateId id) {
      if (!is_seen[id]) unseen = id;
    });
    if (unseen == kNoState) {
      order.push_back(path.back());
      path.pop_back();
    } else {
      is_seen[unseen] = true;
      path.push_back(unseen);
    }
  }
  std::ranges::reverse(order);
  return order;
}

void add_language(ScoreAutomaton& automaton, const ScoreProgram::Language& language,
                  bool starts_anywhere, SetTable& sets) {
  const bool is_reverse = automaton.strand == Strand::reverse;
  Nfa nfa = is_reverse ? for_reverse_strand({language.nfa}).nfa : language.nfa;
  if (nfa.size() == 0) return;
  nfa = without_jumps(std::move(nfa));
  const std::vector<StateId> order = in_sweep_order(nfa);
  const std::vector<std::uint32_t> depth = depths(nfa);
  const std::vector<Distance> to_end = distances_to(nfa, &State::accepts);
  std::vector<StateId> new_ids(nfa.size());
  for (StateId i = 0; i < order.size(); ++i) new_ids[order[i]] = automaton.size() + i;

  if (!starts_anywhere) automaton.starts.push_back(automaton.size());
  for (const StateId id : order) {
    ScoreState state{nfa.states[id], language.pattern};
    if (state.reads()) state.argument = sets.intern(nfa.set(state));
    if (state.next != kNoState) state.next = new_ids[state.next];
    if (state.other != kNoState) state.other = new_ids[state.other];
    state.depth = starts_anywhere ? 0 : depth[id];
    state.height = automaton.accepts_anywhere ? 0 : to_end[id].least;
    state.max_gain = to_end[id].most == Distance::kInfinite ? kEndlessGain : to_end[id].most;
    if (starts_anywhere && state.reads()) automaton.starts.push_back(automaton.size());
    automaton.states.push_back(state);
  }
}

ScoreAutomaton score_automaton(std::span<const ScoreProgram::Language> languages,
                               const SearchOptions& options, Strand strand, SetTable& sets) {
  // The reverse strand is read backwards, so its start is at the end of the text.
  const bool is_forward = strand == Strand::forward;
  const auto is_of = [&](Of of) { return options.of == of || options.of == Of::factor; };
  const auto is_at = [&](At at) { return options.at == at || options.at == At::whole; };
  ScoreAutomaton automaton{.strand = strand,
                           .accepts_anywhere = is_of(is_forward ? Of::prefix : Of::suffix),
                           .starts_record = is_at(is_forward ? At::start : At::end),
                           .ends_record = is_at(is_forward ? At::end : At::start)};
  for (const ScoreProgram::Language& language : languages) {
    add_language(automaton, language, is_of(is_forward ? Of::suffix : Of::prefix), sets);
  }
  const auto has_loop_ahead = [](const ScoreState& state) {
    return state.max_gain == kEndlessGain;
  };
  automaton.is_anchored_repeat =
      automaton.starts_record && std::ranges::any_of(automaton.states, has_loop_ahead);
  return automaton;
}

}  // namespace

ScoreAutomaton factors_of(const ScoreAutomaton& automaton) {
  ScoreAutomaton factors{
      .states = automaton.states, .strand = automaton.strand, .accepts_anywhere = true};
  for (StateId id = 0; id < factors.size(); ++id) {
    ScoreState& state = factors.states[id];
    state.depth = state.height = 0;
    if (state.reads()) factors.starts.push_back(id);
  }
  return factors;
}

ScoreProgram::ScoreProgram(std::span<const Language> languages, const SearchOptions& options,
                           std::span<const Strand> strands, Separator between_records)
    : penalty(static_cast<Score>(std::min<std::uint64_t>(*options.penalty, kEndlessGain))),
      separator(between_records) {
  SetTable table;
  for (const Strand strand : strands) {
    automata.push_back(score_automaton(languages, options, strand, table));
  }
  sets = std::move(table).take();
  for (const CharSet& set : sets) {
    std::bitset<kAscii>& members = ascii_.emplace_back();
    for (char32_t value = 0; value < kAscii; ++value) members[value] = set.contains(value);
  }
}

}  // namespace regmax::detail
