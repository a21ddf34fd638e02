#include "practicum/generate/competing_runs.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "practicum/generate/random_patterns.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kLongestCompetingRun = 7;
constexpr int kCompetitionTries = 100;

}  // namespace

CompetingRuns::CompetingRuns(const TaskRow& row, const std::vector<std::string>& operands)
    : at_(row.at), algebra_(row.question, 'a', kLongestCompetingRun), operands_(operands) {
  const Fold fold(algebra_, at_);
  for (const std::string& rpn : operands) lengths_.push_back(fold.run(rpn));
}

// For each size of a run at `part`, the length of the shortest word that has it in this way.
CounterAlgebra::Value CompetingRuns::lengths_by(Way way, char op, At part, const Lengths& left,
                                                const Lengths& right) const {
  if (way == Way::in_left)
    return CounterAlgebra::padded(left[part], op == '.' ? right.shortest : 0);
  if (way == Way::in_right)
    return CounterAlgebra::padded(right[part], op == '.' ? left.shortest : 0);
  return algebra_.join(part == At::start ? left.whole : left.end,
                       part == At::end ? right.whole : right.start);
}

// A case whose answer depends on a run of size `run` at `part` of `rpn`.
Case CompetingRuns::case_for_run(Dice& dice, const std::string& rpn, At part,
                                 std::size_t run) const {
  if (part == at_) return {rpn, {.k = run}};
  // The padding is as long as any inner run, so only the run that joins the padding reaches k.
  const auto inner = static_cast<std::size_t>(Fold(RunAlgebra{'a'}, At::any).value(rpn));
  const std::size_t size = std::min(inner, 2 * kLongestCompetingRun);
  const std::string padding = word_pattern(dice, std::string(size, 'a'));
  return {(part == At::start ? padding + rpn : rpn + padding) + '.', {.k = size + run}};
}

// The run can be split across the seam in several places, and any of them may be the shortest.
Case CompetingRuns::competing_splits(Dice& dice, At part) const {
  const std::size_t run = dice.between(3, kLongestCompetingRun);
  std::vector<std::size_t> splits(run - 1);
  std::iota(splits.begin(), splits.end(), 1);
  dice.shuffle(splits);
  splits.resize(std::min(splits.size(), dice.between(2, 3)));
  std::vector<std::string> lefts;
  std::vector<std::string> rights;
  for (const std::size_t split : splits) {
    const std::string before(part == At::start ? 0 : dice.between(1, 8), 'b');
    const std::string after(part == At::end ? 0 : dice.between(1, 8), 'c');
    lefts.push_back(word_pattern(dice, before + std::string(split, 'a')));
    rights.push_back(word_pattern(dice, std::string(run - split, 'a') + after));
  }
  const std::string left = joined(dice, lefts, '+');
  const std::string right = joined(dice, rights, '+');
  return case_for_run(dice, left + right + '.', part, run);
}

std::vector<Case> CompetingRuns::next(Dice& dice) const {
  constexpr std::array kRunParts{At::start, At::end, At::any};
  const At part = at_ == At::any ? dice.pick(kRunParts) : at_;
  if (dice.one_in(at_ == At::any ? 3 : 4)) return {competing_splits(dice, part)};
  const char op = dice.one_in(4) ? '+' : '.';
  std::vector<Way> ways;
  if (op == '+' || part != At::end) ways.push_back(Way::in_left);
  if (op == '+' || part != At::start) ways.push_back(Way::in_right);
  if (op == '.') ways.push_back(Way::across);
  dice.shuffle(ways);

  for (int tries = 0; tries < kCompetitionTries; ++tries) {
    const std::size_t left = dice.below(operands_.size());
    const std::size_t right = dice.below(operands_.size());
    const CounterAlgebra::Value winner =
        lengths_by(ways[0], op, part, lengths_[left], lengths_[right]);
    const CounterAlgebra::Value loser =
        lengths_by(ways[1], op, part, lengths_[left], lengths_[right]);
    for (std::size_t run = kLongestCompetingRun; run > 0; --run) {
      if (winner[run] < loser[run] && loser[run] != CounterAlgebra::kNone)
        return {case_for_run(dice, operands_[left] + operands_[right] + op, part, run)};
    }
  }
  return {};
}

}  // namespace regmax::detail
