#include "practicum/generate/pairwise_composer.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "practicum/rpn.hpp"
#include "practicum/working/algebras.hpp"

namespace regmax::detail {
namespace {

constexpr std::string_view kOperators = ".+*";
constexpr int kCandidates = 8;

// The traits that matter to a solution that builds an automaton: the last operator, whether the
// pattern is nullable, and whether a star lies at either end.
std::array<std::uint8_t, 3> form_of(std::string_view rpn) {
  struct Form {
    bool nullable, loop_first, loop_last;
  };
  std::vector<Form> stack;
  for (const char symbol : rpn) {
    if (arity(symbol) == 0) stack.push_back({symbol == '1', false, false});
    if (symbol == '*') stack.back() = {true, true, true};
    if (arity(symbol) < 2) continue;
    const Form right = stack.back();
    stack.pop_back();
    Form& left = stack.back();
    left = symbol == '.'
               ? Form{left.nullable && right.nullable, left.loop_first, right.loop_last}
               : Form{left.nullable || right.nullable, left.loop_first || right.loop_first,
                      left.loop_last || right.loop_last};
  }
  const auto [nullable, loop_first, loop_last] = stack.back();
  return {static_cast<std::uint8_t>(kOperators.find(rpn.back()) + 1),
          static_cast<std::uint8_t>(nullable),
          static_cast<std::uint8_t>(2 * loop_first + loop_last)};
}

// A quantity as one of five values: none, 0, 1, more, or infinite.
std::uint8_t magnitude(std::int32_t value) {
  return value == RunAlgebra::kUnbounded ? 4 : static_cast<std::uint8_t>(std::min(value, 2) + 1);
}

std::uint8_t order(std::int32_t left, std::int32_t right) {
  if (left == right) return 1;
  return left < right ? 0 : 2;
}

}  // namespace

PairwiseComposer::PairwiseComposer(const std::vector<Operand>& operands, std::size_t purposes)
    : novelty_(
          purposes * kOperators.size() * kTraitCount * kTraitValues * kTraitCount * kTraitValues,
          0xFF) {
  std::map<std::pair<Operand::Quantities, std::array<std::uint8_t, 3>>, const Operand*> shortest;
  for (const Operand& operand : operands) {
    const Operand*& kept = shortest[{operand.quantities, form_of(operand.rpn)}];
    if (kept == nullptr || operand.rpn.size() < kept->rpn.size()) kept = &operand;
  }
  for (const auto& [behaviour, operand] : shortest) pool_.push_back({*operand, behaviour.second});
}

PairwiseComposer::Traits PairwiseComposer::traits_of(const Entry& left, const Entry& right) {
  Traits traits{};
  std::size_t size = 0;
  for (const Entry* entry : {&left, &right}) {
    const Operand::Quantities& own = entry->operand.quantities;
    for (const std::uint8_t part : entry->form) traits[size++] = part;
    for (const std::int32_t quantity : own) traits[size++] = magnitude(quantity);
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < i; ++j) traits[size++] = order(own[i], own[j]);
    }
  }
  const Operand::Quantities& a = left.operand.quantities;
  const Operand::Quantities& b = right.operand.quantities;
  for (std::size_t i = 0; i < a.size(); ++i) traits[size++] = order(a[i], b[i]);
  // The rule for a product compares a run across the seam with each operand's own. The indices are
  // those of `run_quantities`: whole + start is a start run, end + whole an end run, and end +
  // start an inner one.
  for (const auto& [i, j] : {std::pair(0, 1), std::pair(2, 0), std::pair(2, 1)}) {
    const std::int32_t across = RunAlgebra::join(a[i], b[j]);
    const std::size_t own_run = i + j;
    traits[size++] = order(across, a[own_run]);
    traits[size++] = order(across, b[own_run]);
    traits[size++] = order(across, RunAlgebra::join(b[i], a[j]));
  }
  return traits;
}

template <typename Visit>
void PairwiseComposer::for_pairs(std::size_t table, const Traits& traits, Visit visit) {
  constexpr std::size_t kSide = kTraitCount * kTraitValues;
  std::array<std::size_t, kTraitCount> places{};
  std::uint8_t* const cells = &novelty_[table * kSide * kSide];
  for (std::size_t i = 0; i < kTraitCount; ++i) {
    places[i] = i * kTraitValues + traits[i];
    std::uint8_t* const row = cells + places[i] * kSide;
    for (std::size_t j = 0; j < i; ++j) visit(row[places[j]]);
  }
}

std::string PairwiseComposer::compose(Dice& dice, char op, std::size_t purpose) {
  const std::size_t table = purpose * kOperators.size() + kOperators.find(op);
  std::pair<const Entry*, const Entry*> best;
  std::size_t best_novelty = 0;
  for (int i = 0; i < kCandidates; ++i) {
    const Entry& left = dice.pick(pool_);
    const Entry& right = op == '*' ? left : dice.pick(pool_);
    std::size_t novelty = 1;
    for_pairs(table, traits_of(left, right), [&](std::uint8_t pair) { novelty += pair; });
    if (novelty <= best_novelty) continue;
    best_novelty = novelty;
    best = {&left, &right};
  }
  const auto [left, right] = best;
  for_pairs(table, traits_of(*left, *right), [](std::uint8_t& pair) { pair /= 2; });
  return left->operand.rpn + (op == '*' ? "" : right->operand.rpn) + op;
}

}  // namespace regmax::detail
