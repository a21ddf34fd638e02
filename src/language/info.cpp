// `info` needs no search of its own: the longest word is the longest whole run of "any character".

#include "automaton/operations.hpp"
#include "base/saturating.hpp"
#include "language/runs/run_fold.hpp"
#include "language/runs/run_graph.hpp"
#include "regmax/language.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax {
namespace {

Info info_from(std::optional<Word> shortest, MaxRun longest) {
  Info result{.empty = !shortest,
              .nullable = shortest && shortest->length == 0,
              .finite = !longest.unbounded,
              .shortest = std::move(shortest)};
  if (longest.run) result.longest = Word{*longest.run, std::move(longest.witness)};
  return result;
}

}  // namespace

Info info(const Pattern& pattern) {
  using namespace detail;
  if (const Expression& expression = expression_of(pattern); expression.is_plain()) {
    const RunFold fold(expression, std::nullopt);
    return info_from(fold.shortest(), fold.answer(At::whole));
  }
  const Nfa nfa = language_nfa(pattern);
  if (nfa.size() == 0) return info_from(std::nullopt, {});
  const Paths paths(nfa);
  Word shortest{paths.length_after(nfa.start())};
  if (shortest.length <= kMaxTextLength) shortest.text = paths.word_after(nfa.start());
  Budget unlimited(kSaturated);  // The graph is no larger than the automaton.
  return info_from(std::move(shortest), RunGraph(paths, {}, At::whole, unlimited).answer());
}

}  // namespace regmax
