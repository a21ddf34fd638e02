// A question with a penalty, compiled.
//
// A piece's score is its matching characters less a penalty for each edit, against the word and the
// alignment that make that greatest. Edits are not built into the automaton, as mismatches are,
// since their number has no bound. So the automaton is simply that of L, in the order in which an
// alignment sweeps it, and `at` and `of` become marks on it.
#pragma once

#include <bitset>
#include <cstdint>
#include <span>
#include <vector>

#include "automaton/nfa.hpp"
#include "regmax/search.hpp"
#include "search/symbols.hpp"

namespace regmax::detail {

using Score = std::int64_t;

// No record is long enough to gain this much, so a greater penalty changes no answer. Times the
// number of states, it still fits a Score.
inline constexpr Score kEndlessGain = Score{1} << 44;

// The time for each character grows with the states, and at this many it may be a millisecond.
inline constexpr std::size_t kMaxScoreStates = 100'000;

struct ScoreState : State {
  std::uint32_t pattern = 0;  // of a list
  // The fewest characters that a path reads from a start to this state, and from here to an end.
  std::uint32_t depth = 0;
  std::uint32_t height = 0;
  // The most that it reads from here on.
  Score max_gain = 0;
};

// The automaton of one strand. Edges lead to later states, but for those that close a loop.
struct ScoreAutomaton {
  [[nodiscard]] StateId size() const { return static_cast<StateId>(states.size()); }

  std::vector<ScoreState> states;
  std::vector<StateId> starts;
  Strand strand = Strand::forward;
  bool accepts_anywhere = false;  // A piece may end in any state, as a prefix of a word does.
  bool starts_record = false;
  bool ends_record = false;
  // It starts its record and has a loop, so however low a score falls, later text may repay that.
  bool is_anchored_repeat = false;
};

// The automaton whose pieces may start and end in any state of this one, anywhere in a record.
ScoreAutomaton factors_of(const ScoreAutomaton& automaton);

// It is immutable, so threads share it.
struct ScoreProgram {
  // The automaton of L for one pattern of a list, or for the only one.
  struct Language {
    Nfa nfa;
    std::uint32_t pattern = 0;
  };

  // The languages have at most kMaxScoreStates states in all.
  ScoreProgram(std::span<const Language> languages, const SearchOptions& options,
               std::span<const Strand> strands, Separator between_records);

  [[nodiscard]] bool holds(SetId set, char32_t character) const {
    return character < kAscii ? ascii_[set][character] : sets[set].contains(character);
  }

  std::vector<ScoreAutomaton> automata;  // by strand
  std::vector<CharSet> sets;
  Score penalty;
  Separator separator;

 private:
  static constexpr char32_t kAscii = 128;

  std::vector<std::bitset<kAscii>> ascii_;  // by set
};

}  // namespace regmax::detail
