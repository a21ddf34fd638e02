#include "export/tables/nfa_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "automaton/operations.hpp"
#include "base/utf8.hpp"
#include "export/graphs.hpp"
#include "export/tables/table.hpp"
#include "syntax/automaton_file.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// Removing ε-edges takes quadratic time. A Thompson automaton of more states than this for each one
// that a table may have is not worth the try.
constexpr std::size_t kThompsonStatesPerRow = 50;

constexpr std::string_view kNfaStates = "states in the NFA";

Columns working_columns(const Pattern& pattern, const Graph& graph, Budget& budget) {
  Columns columns(graph.sets, letters_of(expression_of(pattern), graph), labels_for(pattern),
                  budget);
  check_working_size(columns.heads().size(), "columns");
  return columns;
}

TransitionTable drawn_nfa_table(const Pattern& pattern, Budget& budget) {
  const Nfa nfa = language_nfa(pattern);
  check_working_size(nfa.size() / kThompsonStatesPerRow, kNfaStates);
  const Graph graph = graph_of(nfa, Automaton::nfa, budget);
  check_working_size(graph.size(), kNfaStates);
  return table_of(graph, working_columns(pattern, graph, budget), "", budget);
}

// The names of a diagram's states from 1 on. Those within the words that leave p are p.1, p.2 and
// so on. JFLAP lets states share a name, and then the later ones get primes.
std::vector<std::string> diagram_names(const WrittenAutomaton& automaton) {
  std::vector<std::string> names;
  std::set<std::string> taken;
  const auto add = [&](std::string name) {
    while (!taken.insert(name).second) name += '\'';
    names.push_back(std::move(name));
  };
  for (const WrittenAutomaton::State& state : automaton.states) {
    check_working_size(utf8::length(state.name), "characters in a name");
    add(state.name);
  }
  std::vector<std::size_t> inner_states(automaton.states.size());
  for (const WrittenAutomaton::Edge& edge : automaton.edges) {
    for (std::size_t length = edge.length(); length > 1; --length) {
      add(fmt::format("{}.{}", names[edge.from], ++inner_states[edge.from]));
    }
  }
  return names;
}

// The diagram knows what the options make of each letter, and the file knows the names.
TransitionTable written_nfa_table(const Pattern& pattern, Budget& budget) {
  const Expression& expression = expression_of(pattern);
  const Diagram& diagram = expression.diagram(expression.root());
  check_working_size(diagram.accepting.size() - 1, kNfaStates);
  const std::vector<std::string> names = diagram_names(*written_automaton(pattern));
  const Columns columns = working_columns(
      pattern, {.sets = {expression.sets().begin(), expression.sets().end()}}, budget);

  // Shorter names come first, so that q2 is before q10.
  std::vector<std::size_t> order(names.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t i) {
    return std::pair(names[i].size(), std::string_view(names[i]));
  });
  TransitionTable table{.letters = columns.heads()};
  std::vector<std::size_t> row_of(diagram.accepting.size());
  for (const std::size_t i : order) {
    row_of[i + 1] = table.states.size();
    table.states.push_back({names[i], false, diagram.accepting[i + 1],
                            std::vector<TransitionTable::States>(table.letters.size())});
  }
  const auto add_once = [](TransitionTable::States& states, std::size_t state) {
    if (std::ranges::find(states, state) == states.end()) states.push_back(state);
  };
  for (const auto& [from, to, set] : diagram.edges) {
    poll_cancel_after(table.letters.size());
    TransitionTable::State& row = table.states[row_of[from == 0 ? to : from]];
    if (from == 0) {
      row.start = true;
    } else if (!set) {
      add_once(row.epsilon, row_of[to]);
    } else {
      for (const std::size_t column : columns.of_set(*set)) add_once(row.next[column], row_of[to]);
    }
  }
  return table;
}

TransitionTable::States epsilon_closure_in(const TransitionTable& nfa, std::size_t state) {
  TransitionTable::States closure{state};
  for (std::size_t i = 0; i < closure.size(); ++i) {
    for (const std::size_t to : nfa.states[closure[i]].epsilon) {
      if (std::ranges::find(closure, to) == closure.end()) closure.push_back(to);
    }
  }
  std::ranges::sort(closure);
  return closure;
}

}  // namespace

void check_working_size(std::size_t count, std::string_view things) {
  if (count <= kMaxWorkingSize) return;
  throw Error(ErrorKind::limit,
              fmt::format("the working passes the limit of {} {}", kMaxWorkingSize, things));
}

TransitionTable nfa_table(const Pattern& pattern, Budget& budget) {
  const ParsedPattern& parsed = ParsedPattern::of(pattern);
  const bool is_file =
      !parsed.source.empty() && parsed.expression.op(parsed.expression.root()) == Op::diagram;
  TransitionTable nfa =
      is_file ? written_nfa_table(pattern, budget) : drawn_nfa_table(pattern, budget);
  for (std::size_t state = 0; state < nfa.states.size(); ++state) {
    TransitionTable::State& row = nfa.states[state];
    for (TransitionTable::States& states : row.next) std::ranges::sort(states);
    std::ranges::sort(row.epsilon);
    row.members = epsilon_closure_in(nfa, state);
  }
  return nfa;
}

}  // namespace regmax::detail
