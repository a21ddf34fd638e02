#include "practicum/generate/edges.hpp"

#include <algorithm>
#include <optional>

#include "practicum/generate/shapes.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {
namespace {

// Of three rivals chance can outweigh one, or a border between reached and missed, but not two.
constexpr std::size_t kRivalsWeight = 192;
constexpr std::size_t kBorderWeight = 24;
constexpr std::size_t kChanceWeight = 80;

bool is_reached(std::int32_t length) { return length != CounterAlgebra::kNone; }

}  // namespace

Case case_at(Dice& dice, const TaskRow& row, const std::string& rpn, std::size_t k,
             std::size_t value) {
  if (row.has('l')) return {rpn, {.k = k, .l = value}};
  if (row.question != Question::count_multiple) return {rpn, {.k = value}};
  if (value == 0) return {rpn, {.k = k}};
  // The task asks only for the remainder 0, so more letters move the value there.
  const std::string rest = spelled(dice, std::string(k - value, 'a'));
  return {(dice.one_in(2) ? rpn + rest : rest + rpn) + '.', {.k = k}};
}

Aimed find_edges(Dice& dice, const TaskRow& row, const std::string& rpn,
                 const std::vector<std::string>& rivals, CounterRange range) {
  const Fold fold(CounterAlgebra(row.question, 'a', range.k), deciding_value(row));
  const CounterAlgebra::Value lengths = fold.value(rpn);
  Aimed edges;
  std::vector<std::size_t> scores(lengths.size());
  for (const std::string& rival : rivals) {
    const CounterAlgebra::Value other = fold.value(rival);
    for (std::size_t i = range.least; i < lengths.size(); ++i) {
      const bool differs = row.reply == Reply::number
                               ? other[i] != lengths[i]
                               : is_reached(other[i]) != is_reached(lengths[i]);
      if (differs) scores[i] += kRivalsWeight / std::min<std::size_t>(rivals.size(), 3);
      edges.disputed = edges.disputed || differs;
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
  // A length says more than "no such word" does.
  if (reached && missed && scores[*missed] < scores[*reached] &&
      (row.reply == Reply::number || dice.one_in(3))) {
    missed.reset();
  }
  for (const std::optional<std::size_t>& value : {reached, missed}) {
    if (value) edges.cases.push_back(case_at(dice, row, rpn, range.k, *value));
  }
  return edges;
}

}  // namespace regmax::detail
