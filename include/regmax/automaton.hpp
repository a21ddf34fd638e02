#pragma once

/// What a course asks about automata: what kind one is, and how a minimal DFA comes about.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "regmax/convert.hpp"
#include "regmax/pattern.hpp"

namespace regmax {

/// The properties of an automaton as its file has it.
struct AutomatonInfo {
  std::uint64_t states = 0;
  /// It has one start state, every edge reads exactly one letter, and no letter leads from a state
  /// to two others.
  bool deterministic = false;
  /// Every state has an edge for every letter of the pattern's alphabet, or else for every letter
  /// that the automaton uses.
  bool complete = false;
  /// It is deterministic, every state is reachable, and no two accept the same words.
  bool minimal = false;
};

/// Absent unless the pattern is an automaton in the DOA or JFLAP format.
[[nodiscard]] std::optional<AutomatonInfo> automaton_info(const Pattern& pattern);

/// An automaton with a column for each letter. States refer to one another by their indices.
struct TransitionTable {
  using States = std::vector<std::size_t>;

  struct State {
    std::string name;  ///< No two states of a table have the same.
    bool start = false;
    bool accepting = false;
    std::vector<States> next{};  ///< By column.
    States epsilon{};            ///< Where the edges that read nothing lead.
    /// The states of the table before that this one stands for. In an NFA, its ε-closure.
    States members{};
  };

  /// The heads of the columns. Where there are many letters, each is a class in regex syntax.
  std::vector<std::string> letters;
  std::vector<State> states;
};

/// The way from an NFA to the minimal DFA, as a student writes it down.
struct DfaWorking {
  using Partition = std::vector<TransitionTable::States>;

  /// The states of `parts` were together until the column `letter` led them to different classes of
  /// the round before.
  struct Split {
    std::size_t letter = 0;
    Partition parts;
  };

  struct Round {
    Partition classes;  ///< Of the states of `subsets`.
    std::vector<Split> splits{};
  };

  /// An automaton's file as it is written, or else the NFA that `draw` shows.
  TransitionTable nfa;
  /// The subset construction, with the empty subset if it is reached.
  TransitionTable subsets;
  /// Round 0 parts the accepting states from the others. No letter splits a class of the last.
  std::vector<Round> rounds;
  /// Its states are those of `AutomatonFormat::table`.
  TransitionTable minimal;
};

/// The most states, and the most columns, that a table of a `DfaWorking` may have.
inline constexpr std::size_t kMaxWorkingSize = 100;

/// Throws `ErrorKind::limit` past `kMaxWorkingSize`.
[[nodiscard]] DfaWorking explain_dfa(const Pattern& pattern, const ConvertOptions& options = {});

/// The working as aligned text that is safe for a terminal, with no final line end.
[[nodiscard]] std::string to_text(const DfaWorking& working);

}  // namespace regmax
