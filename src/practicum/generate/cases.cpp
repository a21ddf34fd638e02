#include "practicum/generate/aim.hpp"

#include <algorithm>
#include <array>

#include "practicum/generate/edges.hpp"
#include "practicum/generate/texts.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {
namespace {

// Small enough for a solution that is quadratic in k, yet past a 64-bit mask.
constexpr std::size_t kLargestK = 80;

std::size_t longest_run(const TaskRow& row, std::string_view rpn) {
  return static_cast<std::size_t>(Fold(RunAlgebra{'a'}, row.at).value(rpn));
}

// The longest run, and one more.
std::vector<Case> around_run(Dice& dice, const std::string& rpn, std::size_t run) {
  if (run == RunAlgebra::kUnbounded) {
    // Only a loop gives more letters than the pattern has.
    const std::size_t beyond = std::ranges::count(rpn, 'a') * dice.between(1, 3) + 1;
    return {{rpn, {.k = std::min(beyond, kLargestK)}}};
  }
  if (run == 0 && !dice.one_in(4)) return {{rpn, {.k = 1}}};
  if (dice.one_in(12)) return {{rpn, {.k = dice.below(run + 4)}}};
  return {{rpn, {.k = run}}, {rpn, {.k = run + 1}}};
}

Aimed aim_at_run(Dice& dice, const TaskRow& row, const std::string& rpn,
                 const std::vector<std::string>& rivals) {
  const std::size_t run = longest_run(row, rpn);
  const auto differs = [&](const std::string& rival) { return longest_run(row, rival) != run; };
  return {row.has('k') ? around_run(dice, rpn, run) : std::vector<Case>{{rpn, {}}},
          std::ranges::any_of(rivals, differs)};
}

CounterRange range_of_counts(Dice& dice, const TaskRow& row, std::string_view rpn) {
  const bool of_run = row.question == Question::shortest_run;
  // Short runs are to be had anywhere; only the longest ones need the whole pattern.
  if (const std::size_t run = longest_run(row, rpn); of_run && run < kLargestK && !dice.one_in(8))
    return {run - std::min(run, dice.below(4)), run + 1};
  return {dice.one_in(8) ? 0U : 1U, dice.between(6, of_run ? 16 : 24)};
}

Aimed aim_at_remainder(Dice& dice, const TaskRow& row, const std::string& rpn,
                       const std::vector<std::string>& rivals) {
  // Modulo a prime, a star reaches every remainder or only 0.
  constexpr std::array<std::size_t, 10> kComposite{4, 6, 6, 8, 9, 10, 12, 12, 14, 15};
  Aimed aimed;
  for (int tries = 0; tries < 3 && !aimed.disputed; ++tries) {
    const std::size_t k = dice.one_in(2) ? dice.pick(kComposite) : dice.between(2, 13);
    aimed = find_edges(dice, row, rpn, rivals, {.k = k});
  }
  return aimed;
}

}  // namespace

Aimed aim(Dice& dice, const TaskRow& row, const std::string& rpn,
          const std::vector<std::string>& rivals) {
  switch (row.question) {
    case Question::length_mod:
    case Question::count_multiple: return aim_at_remainder(dice, row, rpn, rivals);
    case Question::count:
    case Question::shortest_run:
      return find_edges(dice, row, rpn, rivals, range_of_counts(dice, row, rpn));
    case Question::has_run:
    case Question::max_run: return aim_at_run(dice, row, rpn, rivals);
    case Question::longest: break;
  }
  return aim_text(dice, row, rpn, rivals.front());
}

std::vector<Case> aim_high(Dice& dice, const TaskRow& row, const std::string& rpn) {
  if (row.has('u')) return {{rpn, {.u = long_text(dice, row, rpn)}}};
  const std::size_t run = longest_run(row, rpn);
  if (!row.counts()) return around_run(dice, rpn, std::min(run, kLargestK - 1));
  // Just past what 32 or 64 bits hold.
  const std::size_t least = dice.one_in(3) ? 32 : 64;
  return find_edges(dice, row, rpn, {}, {least, dice.between(least + 1, kLargestK)}).cases;
}

}  // namespace regmax::detail
