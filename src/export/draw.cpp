#include "automaton/minimize.hpp"
#include "automaton/operations.hpp"
#include "automaton/to_graph.hpp"
#include "export/dot.hpp"
#include "regmax/convert.hpp"

namespace regmax::detail {
namespace {

Graph graph_of(const Nfa& nfa, Automaton automaton, Budget& budget) {
  if (nfa.size() == 0) return {.accepting = {false}};
  return automaton == Automaton::nfa ? without_splits(nfa, budget)
                                     : minimized(determinized(nfa, budget));
}

}  // namespace
}  // namespace regmax::detail

namespace regmax {

Drawing draw(const Pattern& pattern, const DrawOptions& options) {
  detail::Budget budget(options.max_memory);
  return to_dot(detail::graph_of(detail::language_nfa(pattern), options.automaton, budget), budget);
}

}  // namespace regmax
