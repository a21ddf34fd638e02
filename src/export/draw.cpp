#include <utility>

#include "automaton/operations.hpp"
#include "export/dot.hpp"
#include "export/graphs.hpp"
#include "export/picture/tikz.hpp"
#include "regmax/convert.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

Graph graph_to_draw(const Pattern& pattern, const DrawOptions& options, Budget& budget) {
  Graph graph = graph_of(language_nfa(pattern), options.automaton, budget);
  if (!options.complete) return graph;
  const Expression& expression = expression_of(pattern);
  const CharSet alphabet =
      labels_for(pattern) == Labels::lists ? letters_of(expression, graph) : expression.alphabet();
  return completed(std::move(graph), alphabet, budget);
}

}  // namespace
}  // namespace regmax::detail

namespace regmax {

Drawing draw(const Pattern& pattern, const DrawOptions& options) {
  using namespace detail;
  Budget budget(options.max_memory);
  return to_dot(graph_to_draw(pattern, options, budget), labels_for(pattern), budget);
}

std::string draw_latex(const Pattern& pattern, const DrawOptions& options) {
  using namespace detail;
  Budget budget(options.max_memory);
  return to_latex(graph_to_draw(pattern, options, budget), labels_for(pattern));
}

}  // namespace regmax
