#include "practicum/generate/contests.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "practicum/generate/shapes.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kLongestContestedRun = 7;
constexpr int kContestTries = 100;

}  // namespace

Contests::Contests(const TaskRow& row, const std::vector<std::string>& operands)
    : at_(row.at), algebra_(row.question, 'a', kLongestContestedRun), operands_(operands) {
  const Fold fold(algebra_, at_);
  for (const std::string& rpn : operands) lengths_.push_back(fold.run(rpn));
}

// The run lies in the left operand, in the right one, or across the seam.
CounterAlgebra::Value Contests::way(std::size_t which, char op, At part, const Lengths& left,
                                    const Lengths& right) const {
  if (which == 0) return CounterAlgebra::padded(left[part], op == '.' ? right.shortest : 0);
  if (which == 1) return CounterAlgebra::padded(right[part], op == '.' ? left.shortest : 0);
  return algebra_.join(part == At::start ? left.whole : left.end,
                       part == At::end ? right.whole : right.start);
}

Case Contests::exposed(Dice& dice, const std::string& rpn, At part, std::size_t run) const {
  if (part == at_) return {rpn, {.k = run}};
  // More letters than any inner run has, so that k is reached only at that end.
  const auto inner = static_cast<std::size_t>(Fold(RunAlgebra{'a'}, At::any).value(rpn));
  const std::size_t size = std::min(inner, 2 * kLongestContestedRun);
  const std::string padding = spelled(dice, std::string(size, 'a'));
  return {(part == At::start ? padding + rpn : rpn + padding) + '.', {.k = size + run}};
}

// The run can be split across the seam in several places, and any of them may be the shortest.
Case Contests::seams(Dice& dice, At part) const {
  const std::size_t run = dice.between(3, kLongestContestedRun);
  std::vector<std::size_t> splits(run - 1);
  std::iota(splits.begin(), splits.end(), 1);
  dice.shuffle(splits);
  splits.resize(std::min(splits.size(), dice.between(2, 3)));
  std::vector<std::string> lefts;
  std::vector<std::string> rights;
  for (const std::size_t split : splits) {
    const std::string before(part == At::start ? 0 : dice.between(1, 8), 'b');
    const std::string after(part == At::end ? 0 : dice.between(1, 8), 'c');
    lefts.push_back(spelled(dice, before + std::string(split, 'a')));
    rights.push_back(spelled(dice, std::string(run - split, 'a') + after));
  }
  const std::string left = chain(dice, lefts, '+');
  const std::string right = chain(dice, rights, '+');
  return exposed(dice, left + right + '.', part, run);
}

std::vector<Case> Contests::next(Dice& dice) const {
  constexpr std::array kContested{At::start, At::end, At::any};
  const At part = at_ == At::any ? dice.pick(kContested) : at_;
  if (dice.one_in(at_ == At::any ? 3 : 4)) return {seams(dice, part)};
  const char op = dice.one_in(4) ? '+' : '.';
  std::vector<std::size_t> ways;
  if (op == '+' || part != At::end) ways.push_back(0);
  if (op == '+' || part != At::start) ways.push_back(1);
  if (op == '.') ways.push_back(2);
  dice.shuffle(ways);

  for (int tries = 0; tries < kContestTries; ++tries) {
    const std::size_t left = dice.below(operands_.size());
    const std::size_t right = dice.below(operands_.size());
    const CounterAlgebra::Value winner = way(ways[0], op, part, lengths_[left], lengths_[right]);
    const CounterAlgebra::Value loser = way(ways[1], op, part, lengths_[left], lengths_[right]);
    for (std::size_t run = kLongestContestedRun; run > 0; --run) {
      if (winner[run] < loser[run] && loser[run] != CounterAlgebra::kNone)
        return {exposed(dice, operands_[left] + operands_[right] + op, part, run)};
    }
  }
  return {};
}

}  // namespace regmax::detail
