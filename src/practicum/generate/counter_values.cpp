#include "practicum/generate/counter_values.hpp"

#include <algorithm>
#include <optional>

#include "practicum/generate/random_patterns.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {
namespace {

// A value scores for each mutant that it kills, for lying on a border between reached and missed
// values, and by chance. Chance can outweigh one of three mutants, or a border, but not two
// mutants.
constexpr std::size_t kMutantsWeight = 192;
constexpr std::size_t kBorderWeight = 24;
constexpr std::size_t kChanceWeight = 80;

bool is_reached(std::int32_t length) { return length != CounterAlgebra::kNone; }

}  // namespace

Case case_for_value(Dice& dice, const TaskRow& row, const std::string& rpn, std::size_t k,
                    std::size_t value) {
  if (row.has('l')) return {rpn, {.k = k, .l = value}};
  if (row.question != Question::count_multiple) return {rpn, {.k = value}};
  if (value == 0) return {rpn, {.k = k}};
  // The task asks only for the remainder 0, so more letters move the value there.
  const std::string rest = word_pattern(dice, std::string(k - value, 'a'));
  return {(dice.one_in(2) ? rpn + rest : rest + rpn) + '.', {.k = k}};
}

BoundaryCases counter_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                            const std::vector<std::string>& mutants, CounterRange range) {
  const Fold fold(CounterAlgebra(row.question, 'a', range.k), deciding_value(row));
  const CounterAlgebra::Value lengths = fold.value(rpn);
  BoundaryCases result;
  std::vector<std::size_t> scores(lengths.size());
  for (const std::string& mutant : mutants) {
    const CounterAlgebra::Value other = fold.value(mutant);
    for (std::size_t i = range.least; i < lengths.size(); ++i) {
      const bool differs = row.reply == Reply::number
                               ? other[i] != lengths[i]
                               : is_reached(other[i]) != is_reached(lengths[i]);
      if (differs) scores[i] += kMutantsWeight / std::min<std::size_t>(mutants.size(), 3);
      result.kills_mutant = result.kills_mutant || differs;
    }
  }

  std::optional<std::size_t> reached;
  std::optional<std::size_t> missed;
  for (std::size_t i = range.least; i < lengths.size(); ++i) {
    const bool here = is_reached(lengths[i]);
    const bool on_border = (i > 0 && is_reached(lengths[i - 1]) != here) ||
                           (i + 1 < lengths.size() && is_reached(lengths[i + 1]) != here);
    scores[i] += (on_border ? kBorderWeight : 0) + dice.below(kChanceWeight);
    std::optional<std::size_t>& best = here ? reached : missed;
    if (!best || scores[i] > scores[*best]) best = i;
  }
  // A length reveals more mistakes than "no such word" does.
  if (reached && missed && scores[*missed] < scores[*reached] &&
      (row.reply == Reply::number || dice.one_in(3))) {
    missed.reset();
  }
  for (const std::optional<std::size_t>& value : {reached, missed}) {
    if (value) result.cases.push_back(case_for_value(dice, row, rpn, range.k, *value));
  }
  return result;
}

}  // namespace regmax::detail
