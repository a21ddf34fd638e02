#include "practicum/generate/cases.hpp"

#include <algorithm>
#include <array>

#include "practicum/generate/counter_values.hpp"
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

// Cases that ask for the longest run, which exists, and for one letter more, which does not.
std::vector<Case> around_run(Dice& dice, const std::string& rpn, std::size_t run) {
  if (run == RunAlgebra::kUnbounded) {
    // A run with more letters than the pattern has can only come from a star.
    const std::size_t beyond = std::ranges::count(rpn, 'a') * dice.between(1, 3) + 1;
    return {{rpn, {.k = std::min(beyond, kLargestK)}}};
  }
  if (run == 0 && !dice.one_in(4)) return {{rpn, {.k = 1}}};
  if (dice.one_in(12)) return {{rpn, {.k = dice.below(run + 4)}}};
  return {{rpn, {.k = run}}, {rpn, {.k = run + 1}}};
}

BoundaryCases run_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                        const std::vector<std::string>& mutants) {
  const std::size_t run = longest_run(row, rpn);
  const auto differs = [&](const std::string& mutant) { return longest_run(row, mutant) != run; };
  const bool kills_mutant = std::ranges::any_of(mutants, differs);
  if (row.has('k')) return {around_run(dice, rpn, run), kills_mutant};
  return {{{rpn, {}}}, kills_mutant};
}

CounterRange range_of_counts(Dice& dice, const TaskRow& row, std::string_view rpn) {
  const bool of_run = row.question == Question::shortest_run;
  // Almost any pattern has short runs. Only the longest ones depend on the whole of it.
  if (const std::size_t run = longest_run(row, rpn); of_run && run < kLargestK && !dice.one_in(8))
    return {run - std::min(run, dice.below(4)), run + 1};
  return {dice.one_in(8) ? 0U : 1U, dice.between(6, of_run ? 16 : 24)};
}

BoundaryCases remainder_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                              const std::vector<std::string>& mutants) {
  // Modulo a prime, a star reaches every remainder or only 0.
  constexpr std::array<std::size_t, 10> kComposite{4, 6, 6, 8, 9, 10, 12, 12, 14, 15};
  BoundaryCases found;
  for (int tries = 0; tries < 3 && !found.kills_mutant; ++tries) {
    const std::size_t k = dice.one_in(2) ? dice.pick(kComposite) : dice.between(2, 13);
    found = counter_cases(dice, row, rpn, mutants, {.k = k});
  }
  return found;
}

}  // namespace

BoundaryCases boundary_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                             const std::vector<std::string>& mutants) {
  switch (row.question) {
    case Question::length_mod:
    case Question::count_multiple: return remainder_cases(dice, row, rpn, mutants);
    case Question::count:
    case Question::shortest_run:
      return counter_cases(dice, row, rpn, mutants, range_of_counts(dice, row, rpn));
    case Question::has_run:
    case Question::max_run: return run_cases(dice, row, rpn, mutants);
    case Question::longest: break;
  }
  return text_cases(dice, row, rpn, mutants.front());
}

std::vector<Case> large_cases(Dice& dice, const TaskRow& row, const std::string& rpn) {
  if (row.has('u')) return {{rpn, {.u = long_text(dice, row, rpn)}}};
  const std::size_t run = longest_run(row, rpn);
  if (!row.counts()) return around_run(dice, rpn, std::min(run, kLargestK - 1));
  // These counts are just too large for a mask of 32 or 64 bits.
  const std::size_t least = dice.one_in(3) ? 32 : 64;
  return counter_cases(dice, row, rpn, {}, {least, dice.between(least + 1, kLargestK)}).cases;
}

}  // namespace regmax::detail
