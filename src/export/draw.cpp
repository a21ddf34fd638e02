#include "automaton/operations.hpp"
#include "export/dot.hpp"
#include "export/graphs.hpp"
#include "regmax/convert.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"

namespace regmax {

Drawing draw(const Pattern& pattern, const DrawOptions& options) {
  using namespace detail;
  const Expression& expression = expression_of(pattern);
  const bool is_coursework = is_algebra(pattern.options().syntax) || expression.has(Op::diagram);
  Budget budget(options.max_memory);
  Graph graph = graph_of(language_nfa(pattern), options.automaton, budget);
  if (options.complete) {
    const CharSet alphabet = is_coursework ? letters_of(expression, graph) : expression.alphabet();
    graph = completed(std::move(graph), alphabet, budget);
  }
  return to_dot(graph, is_coursework ? Labels::lists : Labels::classes, budget);
}

}  // namespace regmax
