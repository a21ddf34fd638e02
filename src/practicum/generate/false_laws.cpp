// A solution may in effect read one form as another: A* + B* as (A + B)* if two loops share a
// state, or A A* as A* if it simplifies wrongly. A *form* is a pattern in which A and B stand for
// operands. Here a form and its mutant get the same operands, which are drawn again until the task
// can tell the two patterns apart.

#include <algorithm>
#include <array>

#include "practicum/generate/cases.hpp"
#include "practicum/generate/random_patterns.hpp"
#include "practicum/rpn.hpp"

namespace regmax::detail {
namespace {

constexpr auto kUnstarredForms =
    std::to_array<std::string_view>({"AB.", "AB.", "AB.", "AB.", "AB.", "AB.", "AB+", "AB+", "AB+",
                                     "AB+", "AA.", "AA.", "AA.", "AB.BA.+", "AB.A.", "AB.A+"});

// Each pair is a form and what it may be mistaken for.
constexpr auto kFalseLaws = std::to_array<Operands>({{"A*B*+", "AB+*"},
                                                     {"A*B*.", "AB+*"},
                                                     {"A*B*.*", "A*B*."},
                                                     {"A*B*+*", "A*B*+"},
                                                     {"AB.*", "A*B*."},
                                                     {"AB*.*", "AB+*"},
                                                     {"A*B.*", "AB+*"},
                                                     {"AB*+*", "A*B*+"},
                                                     {"A*B+*", "A*B*+"},
                                                     {"A*a+", "A*"},
                                                     {"aA*+", "A*"},
                                                     {"AA*.", "A*"},
                                                     {"A*A.", "A*"},
                                                     {"AA.*", "A*"},
                                                     {"A1+A1+.", "A1+"},
                                                     {"A1+B1++", "AB+"},
                                                     {"A1+B1+.", "AB.A+B+"},
                                                     {"AB.BA.+", "AB."}});

std::string random_form(Dice& dice) {
  const std::string_view bare = dice.pick(kUnstarredForms);
  if (bare == "AA." && dice.one_in(3)) return std::string(bare);
  std::string form;
  for (const char symbol : bare) {
    form += symbol;
    if (dice.one_in(bare.size() == 3 ? 2 : 6)) form += '*';
  }
  return form;
}

// Either a star over all the operands, or `form` with one operator dropped, changed, or swapped
// with the star above it.
std::string mutated_form(Dice& dice, std::string form) {
  const bool has_both = form.find('B') != std::string::npos;
  if (dice.one_in(has_both ? 2 : 4)) return has_both ? "AB+*" : "A*";
  std::size_t end = form.size();
  if (dice.one_in(3)) end = dice.between(form.find_first_of(".+*") + 1, end);
  while (arity(form[end - 1]) == 0) ++end;
  const std::string part(operand_before(form, end));
  const auto [left, right] = operands_of(part);
  std::string other(left.empty() || dice.one_in(2) ? right : left);
  if (part.back() == '*' && arity(right.back()) == 2 && dice.one_in(2)) {
    const Operands inner = operands_of(right);
    other = std::string(inner.left).append("*").append(inner.right).append("*") + right.back();
  } else if (part.back() != '*' && dice.one_in(3)) {
    other = std::string(left).append(right) + (part.back() == '+' ? '.' : '+');
  }
  return form.replace(end - part.size(), part.size(), other);
}

std::string form_operand(Dice& dice, const TaskRow& row, std::size_t optional_odds) {
  std::string word(dice.between(1, row.has('u') ? 3 : 4), 'a');
  if (row.counts() && (row.question != Question::shortest_run || !dice.one_in(2))) {
    word.append(dice.below(4), 'a');
  } else {
    for (char& letter : word) letter = dice.pick(std::string_view(row.has('u') ? "abc" : "aab"));
  }
  const std::string rpn = word_pattern(dice, word);
  return dice.one_in(optional_odds) ? rpn + "1+" : rpn;
}

}  // namespace

std::vector<Case> false_law_cases(Dice& dice, const TaskRow& row) {
  // The contexts for a form. Here A stands for the form, and B for a third operand.
  constexpr auto kFormContexts = std::to_array<std::string_view>({"A", "A", "AB.", "BA.", "BA.B."});
  const bool is_law = dice.one_in(2);
  const auto [written, misread] = dice.pick(kFalseLaws);
  const std::string form = is_law ? std::string(written) : random_form(dice);
  const std::string mutant = is_law ? std::string(misread) : mutated_form(dice, form);
  // A form that repeats an operand most often goes wrong if that operand is nullable.
  const std::size_t optional_odds = std::ranges::count(form, 'A') > 1 ? 2 : 8;
  // Tasks about runs are the cheapest to solve, so they get more tries. So do the false laws, whose
  // sides are known to differ, while a random form may equal its mutant.
  const bool is_costly = row.counts() || row.has('u');
  for (int tries = (is_costly ? 4 : 30) * (is_law ? 5 : 1); tries > 0; --tries) {
    std::array<std::string, 3> operands;
    for (std::string& operand : operands) operand = form_operand(dice, row, optional_odds);
    const std::string_view context = dice.pick(kFormContexts);
    const auto made = [&](std::string_view of) {
      return substituted(context, {substituted(of, {operands[0], operands[1]}), operands[2]});
    };
    BoundaryCases found = boundary_cases(dice, row, made(form), {made(mutant)});
    if (found.kills_mutant) return std::move(found.cases);
  }
  return {};
}

}  // namespace regmax::detail
