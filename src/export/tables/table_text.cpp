// Tables and the working as text:
//
//        state  a   b
//   ->   q0     q1  q0
//      * q1     q1  -

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <string>
#include <vector>

#include "base/escape.hpp"
#include "base/utf8.hpp"
#include "export/tables/table.hpp"
#include "syntax/print.hpp"

namespace regmax::detail {
namespace {

using TextRow = std::vector<std::string>;

// A name comes from a file, and must not act on a terminal.
std::string shown_name(const TransitionTable& table, std::size_t state) {
  return escaped(table.states.at(state).name, Backslash::kept);
}

std::string set_text(const TransitionTable& table, const TransitionTable::States& states) {
  TextRow names;
  for (const std::size_t state : states) names.push_back(shown_name(table, state));
  return states.empty() ? "∅" : fmt::format("{{{}}}", fmt::join(names, ","));
}

std::string partition_text(const TransitionTable& table, const DfaWorking::Partition& classes) {
  TextRow sets;
  for (const TransitionTable::States& states : classes) sets.push_back(set_text(table, states));
  return fmt::format("{}", fmt::join(sets, " "));
}

std::string aligned(const std::vector<TextRow>& rows) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const TextRow& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths.at(i) = std::max<std::size_t>(widths.at(i), utf8::length(row[i]));
    }
  }
  std::string text;
  for (const TextRow& row : rows) {
    poll_cancel_after(8 * row.size());
    if (!text.empty()) text += '\n';
    for (std::size_t i = 0; i < row.size(); ++i) {
      text += row[i];
      if (i + 1 < row.size()) text.append(widths[i] + 2 - utf8::length(row[i]), ' ');
    }
    if (text.size() > kMaxPatternSize) refuse_long_output();
  }
  return text;
}

// The first column, which every table has.
std::vector<TextRow> state_rows(const TransitionTable& table) {
  std::vector<TextRow> rows{{"     state"}};
  for (std::size_t i = 0; i < table.states.size(); ++i) {
    rows.push_back({fmt::format("{} {} {}", table.states[i].start ? "->" : "  ",
                                table.states[i].accepting ? '*' : ' ', shown_name(table, i))});
  }
  return rows;
}

// `cell` gives the text for a state.
template <typename Cell>
void add_column(std::vector<TextRow>& rows, const TransitionTable& table, std::string head,
                Cell cell) {
  poll_cancel_after(8 * table.states.size());
  rows[0].push_back(std::move(head));
  for (std::size_t i = 0; i < table.states.size(); ++i)
    rows[i + 1].push_back(cell(table.states[i]));
}

std::string nfa_text(const TransitionTable& nfa) {
  using Row = TransitionTable::State;
  std::vector<TextRow> rows = state_rows(nfa);
  for (std::size_t i = 0; i < nfa.letters.size(); ++i) {
    add_column(rows, nfa, nfa.letters[i],
               [&](const Row& row) { return set_text(nfa, row.next.at(i)); });
  }
  if (std::ranges::any_of(nfa.states, [](const Row& row) { return !row.epsilon.empty(); })) {
    add_column(rows, nfa, "ε", [&](const Row& row) { return set_text(nfa, row.epsilon); });
    add_column(rows, nfa, "ε-closure", [&](const Row& row) { return set_text(nfa, row.members); });
  }
  return aligned(rows);
}

std::string with_edges(std::vector<TextRow> rows, const TransitionTable& dfa) {
  for (std::size_t i = 0; i < dfa.letters.size(); ++i) {
    add_column(rows, dfa, dfa.letters[i], [&](const TransitionTable::State& row) {
      return row.next.at(i).empty() ? "-" : shown_name(dfa, row.next[i].front());
    });
  }
  return aligned(rows);
}

// A DFA whose states are sets of those of `before`.
std::string derived_text(const TransitionTable& dfa, std::string head,
                         const TransitionTable& before) {
  std::vector<TextRow> rows = state_rows(dfa);
  add_column(rows, dfa, std::move(head),
             [&](const TransitionTable::State& row) { return set_text(before, row.members); });
  return with_edges(std::move(rows), dfa);
}

std::string rounds_text(const DfaWorking& working) {
  const TransitionTable& dfa = working.subsets;
  std::string text;
  for (std::size_t i = 0; i < working.rounds.size(); ++i) {
    text += fmt::format("Round {}: {}\n", i, partition_text(dfa, working.rounds[i].classes));
    for (const auto& [letter, parts] : working.rounds[i].splits) {
      TransitionTable::States whole;
      for (const auto& part : parts) whole.insert(whole.end(), part.begin(), part.end());
      std::ranges::sort(whole);
      text += fmt::format("  {} splits {} into {}\n", dfa.letters.at(letter), set_text(dfa, whole),
                          partition_text(dfa, parts));
    }
  }
  return text + fmt::format("Round {}: no letter splits a class", working.rounds.size());
}

// The class of states that accept no word, where the minimal DFA leaves it out.
std::string dead_class_text(const DfaWorking& working) {
  if (working.rounds.empty()) return "";
  for (const TransitionTable::States& states : working.rounds.back().classes) {
    if (std::ranges::count(working.minimal.states, states, &TransitionTable::State::members) == 0) {
      return fmt::format(", without the dead class {}", set_text(working.subsets, states));
    }
  }
  return "";
}

}  // namespace

std::string dfa_text(const TransitionTable& table) { return with_edges(state_rows(table), table); }

}  // namespace regmax::detail

std::string regmax::to_text(const DfaWorking& working) {
  using namespace detail;
  return fmt::format(
      "The NFA\n{}\n\nThe subset construction\n{}\n\nMinimisation\n{}\n\nThe minimal DFA{}\n{}",
      nfa_text(working.nfa), derived_text(working.subsets, "subset", working.nfa),
      rounds_text(working), dead_class_text(working),
      derived_text(working.minimal, "class", working.subsets));
}
