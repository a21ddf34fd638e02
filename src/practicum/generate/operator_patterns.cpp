#include "practicum/generate/operator_patterns.hpp"

#include <algorithm>
#include <array>

#include "practicum/generate/operands.hpp"
#include "practicum/generate/random_patterns.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {
namespace {

constexpr std::array kParts{At::whole, At::start, At::end, At::any};
constexpr std::size_t kMaxOperandSize = 45;

bool asks_about_runs(const TaskRow& row) {
  return row.question == Question::has_run || row.question == Question::max_run ||
         row.question == Question::shortest_run;
}

Operand::Quantities run_quantities(std::string_view rpn, At at,
                                   std::int32_t max_length_told_apart) {
  const auto runs = Fold(RunAlgebra{'a'}, at).run(rpn);
  return {runs.whole, runs.start, runs.end, runs.any,
          std::min(runs.shortest, max_length_told_apart)};
}

// The least count of a word, the number of other counts, the greatest count, and the count and the
// length of the shortest word.
Operand::Quantities count_quantities(std::string_view rpn, const TaskRow& row) {
  constexpr std::size_t kHorizon = 20;
  const Question counter = row.has('x') ? Question::count : Question::length_mod;
  const auto lengths = Fold(CounterAlgebra(counter, 'a', kHorizon), At::whole).value(rpn);
  std::vector<std::int32_t> counts;
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    if (lengths[i] != CounterAlgebra::kNone) counts.push_back(static_cast<std::int32_t>(i));
  }
  if (counts.empty()) return {};
  const auto shortest = std::ranges::min_element(lengths);
  return {counts.front(), static_cast<std::int32_t>(counts.size() - 1), counts.back(),
          static_cast<std::int32_t>(shortest - lengths.begin()), *shortest};
}

// Most operands come from `make`. Small random trees add the shapes that it never builds.
template <typename Measure>
std::vector<Operand> draw_operands(Dice& dice, const TaskRow& row, std::size_t count,
                                   std::string (*make)(Dice&, const TaskRow&), Measure measure) {
  std::vector<Operand> operands;
  while (operands.size() < count) {
    std::string rpn = dice.one_in(3) ? random_tree(dice, dice.between(1, 5)) : make(dice, row);
    if (rpn.size() > kMaxOperandSize) continue;
    const Operand::Quantities quantities = measure(rpn);
    operands.push_back({std::move(rpn), quantities});
  }
  return operands;
}

// One of the runs (whole, start, end or inner) that the answer to the task depends on.
At deciding_part(Dice& dice, const TaskRow& row) {
  At part = dice.pick(kParts);
  while (!depends_on(row.at, part)) part = dice.pick(kParts);
  return part;
}

// Puts runs of a around `rpn`. They join its run at `part`, and are just long enough to make that
// the longest run of the result.
std::string with_deciding_run(Dice& dice, std::string rpn, At part, const TaskRow& row) {
  const At at = row.at;
  const auto runs = Fold(RunAlgebra{'a'}, at).run(rpn);
  RunAlgebra::Value to_beat = 0;
  for (const At other : kParts) {
    if (runs[other] != RunAlgebra::kUnbounded) to_beat = std::max(to_beat, runs[other]);
  }
  // Where lengths are asked for, the shorter runs at `part` must count too.
  const bool from_zero = row.question == Question::shortest_run;
  const std::size_t lead = to_beat - (from_zero ? 0 : std::clamp(runs[part], 0, to_beat));
  const auto padding = [&](std::string_view before, std::string_view after) {
    const std::string run(lead + dice.between(1, 2), 'a');
    return word_pattern(dice, dice.one_in(4) ? std::string(before).append(run).append(after) : run);
  };
  std::vector<std::string> parts{std::move(rpn)};
  if (at != At::start && (part == At::whole || part == At::start))
    parts.insert(parts.begin(), padding("b", ""));
  if (at != At::end && (part == At::whole || part == At::end)) parts.push_back(padding("", "c"));
  return joined(dice, parts, '.');
}

}  // namespace

OperatorPatterns::OperatorPatterns(const TaskRow& row, Dice& dice, std::size_t wanted)
    : row_(row), dice_(dice) {
  const std::size_t count = std::clamp<std::size_t>(wanted / 2, 30, 2000);
  const bool lengths_matter = row.question == Question::shortest_run;
  if (asks_about_runs(row)) {
    std::vector<Operand> operands = draw_operands(
        dice, row, count, run_operand,
        [&](const auto& rpn) { return run_quantities(rpn, row.at, lengths_matter ? 2 : 1); });
    // An infinite inner run hides the other quantities, so few of those are kept.
    std::size_t endless = 0;
    std::erase_if(operands, [&](const Operand& operand) {
      return operand.quantities[3] == RunAlgebra::kUnbounded && endless++ % 8 != 0;
    });
    runs_.emplace(operands, kParts.size());
  }
  if (row.has('u')) {
    const auto measure = [](const auto& rpn) { return run_quantities(rpn, At::any, 4); };
    others_.emplace(draw_operands(dice, row, count, text_operand, measure), 1);
  } else if (row.counts()) {
    const auto measure = [&](const auto& rpn) { return count_quantities(rpn, row); };
    others_.emplace(draw_operands(dice, row, runs_ ? count / 4 : count, count_operand, measure), 1);
  }
}

std::string OperatorPatterns::next() {
  return runs_ && !(others_ && dice_.one_in(6)) ? about_runs() : about_others();
}

std::string OperatorPatterns::with_near_equal_operands() {
  const At part = deciding_part(dice_, row_);
  std::string rpn = near_equal_operands(dice_, part);
  rpn += dice_.one_in(4) ? '.' : '+';
  return with_deciding_run(dice_, std::move(rpn), part, row_);
}

std::string OperatorPatterns::about_runs() {
  if (!row_.counts() && dice_.one_in(2)) return two_operators();
  const At part = deciding_part(dice_, row_);
  const std::string rpn = with_deciding_run(dice_, one_operator(part), part, row_);
  return dice_.one_in(6) ? in_context(dice_, rpn) : rpn;
}

// An operator with its operands. An infinite or a missing run hides most mistakes in the rule for
// `part`, so such patterns are mostly drawn again.
std::string OperatorPatterns::one_operator(At part) {
  const char op = dice_.pick(std::string_view("...++*"));
  const auto purpose = static_cast<std::size_t>(std::ranges::find(kParts, part) - kParts.begin());
  for (;;) {
    std::string rpn = runs_->compose(dice_, op, purpose);
    const auto runs = Fold(RunAlgebra{'a'}, row_.at).run(rpn);
    const bool is_telling = runs[part] > 0 && runs[row_.at] != RunAlgebra::kUnbounded;
    if (is_telling || dice_.one_in(row_.counts() ? 2 : 6)) return rpn;
  }
}

// The product of two operators whose runs meet. The answer is their sum, so one input tests both.
std::string OperatorPatterns::two_operators() {
  const At first =
      row_.at == At::start || dice_.one_in(row_.at == At::end ? 2 : 4) ? At::whole : At::end;
  const At second =
      row_.at == At::end || dice_.one_in(row_.at == At::start ? 2 : 4) ? At::whole : At::start;
  std::vector parts{one_operator(first)};
  parts.push_back(one_operator(second));
  // A run between the two makes the joint run longer than any run inside either of them.
  RunAlgebra::Value lead = 0;
  for (const auto& [rpn, part] : {std::pair(parts[0], first), std::pair(parts[1], second)}) {
    const auto runs = Fold(RunAlgebra{'a'}, At::any).run(rpn);
    if (runs[part] < 0 || runs.any == RunAlgebra::kUnbounded)
      return with_deciding_run(dice_, rpn, part, row_);
    lead = std::max(lead, runs.any - runs[part]);
  }
  const auto run = [&] { return word_pattern(dice_, std::string(lead + 1, 'a')); };
  parts.insert(parts.begin() + 1, run());
  if (first == At::whole && row_.at != At::start) parts.insert(parts.begin(), run());
  if (second == At::whole && row_.at != At::end) parts.push_back(run());
  return joined(dice_, parts, '.');
}

std::string OperatorPatterns::about_others() {
  const char op = dice_.pick(std::string_view("..+**"));
  std::string rpn = others_->compose(dice_, op, 0);
  // A letter c on each side forces whole rounds of the star. Half a round could hide a wrong split.
  if (row_.has('u') && op == '*' && dice_.one_in(2)) rpn = 'c' + rpn + ".c.";
  while (dice_.one_in(row_.has('u') ? 2 : 3)) rpn = in_context(dice_, rpn);
  return rpn;
}

}  // namespace regmax::detail
