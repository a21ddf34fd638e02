#include "automaton/operations.hpp"
#include "language/runs/pump.hpp"
#include "language/runs/run_fold.hpp"
#include "language/runs/run_graph.hpp"
#include "language/runs/unit.hpp"
#include "regmax/language.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax {

MaxRun max_run(const Pattern& pattern, std::string_view unit, const RunOptions& options) {
  using namespace detail;
  const std::u32string characters = decode_unit(unit);
  const Expression& expression = expression_of(pattern);
  MaxRun result;
  if (RunFold::suits(expression, characters)) {
    result = RunFold(expression, characters.front()).answer(options.at);
  } else {
    const Nfa nfa = language_nfa(pattern);
    Budget budget(options.max_memory);
    result = RunGraph(Paths(nfa), characters, options.at, budget).answer();
  }
  if (result.pump && options.at == At::any) {
    result.pump = growing_from_the_start(std::move(*result.pump), unit);
  }
  return result;
}

}  // namespace regmax
