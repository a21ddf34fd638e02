#include "practicum/generate/random_patterns.hpp"

#include <array>
#include <span>

namespace regmax::detail {
namespace {

// In these, A and B stand for operands.
using Forms = std::span<const std::string_view>;

constexpr auto kContexts = std::to_array<std::string_view>(
    {"AB.", "BA.", "AB+", "BA+", "BA.B.", "A*", "AB.*", "BA.*", "AB+*", "BA*.", "A*B.", "A1+"});

constexpr auto kMisreadUnions =
    std::to_array<std::string_view>({"A", "B", "A", "B", "AB+AB.+", "AB+BA.+", "AB+1+"});
constexpr auto kMisreadProducts = std::to_array<std::string_view>(
    {"BA.", "A1+B.", "AB1+.", "AB.AB+*+", "AAB..", "ABB..", "Ac.B."});
// A is the body, and a star's B is unused.
constexpr auto kMisreadStars = std::to_array<std::string_view>(
    {"A1+", "A1+A1+.", "A1+A1+.A1+.", "A1+A1+.A1+.A1+.", "AA*.", "1"});
// Under a star, A and B are the body's own operands.
constexpr auto kMisreadStarredUnions = std::to_array<std::string_view>({"A*B*+", "A*B*.", "B*A*."});
constexpr auto kMisreadStarredProducts = std::to_array<std::string_view>({"AB.A+*", "AB.B+*"});

std::string misread(Dice& dice, std::string_view rpn) {
  const Operands operands = operands_of(rpn);
  if (rpn.back() != '*')
    return substituted(dice.pick(rpn.back() == '+' ? Forms(kMisreadUnions) : kMisreadProducts),
                       operands);
  const std::string_view body = operands.right;
  if (arity(body.back()) < 2 || dice.one_in(2))
    return substituted(dice.pick(kMisreadStars), {body, {}});
  return substituted(
      dice.pick(body.back() == '+' ? Forms(kMisreadStarredUnions) : kMisreadStarredProducts),
      operands_of(body));
}

// `parts` are strings or letters.
template <typename Parts>
std::string chained(Dice& dice, const Parts& parts, char op) {
  const std::size_t eagerness = dice.below(3);
  std::string rpn;
  std::size_t operands = 0;
  for (const auto& part : parts) {
    rpn += part;
    for (++operands; operands > 1 && dice.below(2) < eagerness; --operands) rpn += op;
  }
  rpn.append(operands - 1, op);
  return rpn;
}

}  // namespace

std::string joined(Dice& dice, const std::vector<std::string>& parts, char op) {
  return chained(dice, parts, op);
}

std::string substituted(std::string_view form, const Operands& operands) {
  std::string rpn;
  for (const char symbol : form) {
    if (symbol == 'A' || symbol == 'B') {
      rpn += symbol == 'A' ? operands.left : operands.right;
    } else {
      rpn += symbol;
    }
  }
  return rpn;
}

std::string word_pattern(Dice& dice, std::string_view word) {
  return word.empty() ? "1" : chained(dice, word, '.');
}

std::string random_tree(Dice& dice, std::size_t leaves) {
  constexpr auto kLeafMixes =
      std::to_array<std::string_view>({"aaabbcc1", "aaaabbb1", "aaaaab1", "aaabc", "abc", "aab11"});
  const std::string_view mix = dice.pick(kLeafMixes);
  const std::size_t star_odds = dice.between(3, 10);
  const std::size_t sum_odds = dice.between(2, 5);
  std::string rpn;
  for (std::size_t operands = 0; leaves > 0 || operands > 1;) {
    if (operands < 2 || (leaves > 0 && dice.one_in(2))) {
      rpn += dice.pick(mix);
      --leaves;
      ++operands;
    } else {
      rpn += dice.one_in(sum_odds) ? '+' : '.';
      --operands;
    }
    // A starred a tends to settle the answer, whatever the rest of the pattern is.
    while (dice.one_in(rpn.ends_with('a') ? 2 * star_odds : star_odds)) rpn += '*';
  }
  return rpn;
}

std::string in_context(Dice& dice, std::string_view rpn) {
  const std::string other = random_tree(dice, dice.between(1, 2));
  return substituted(dice.pick(kContexts), {rpn, other});
}

std::string mutated(Dice& dice, std::string_view rpn) {
  // Stars get the most weight, since there are more ways to get one wrong. Products get the least,
  // since most of them only spell a word.
  std::vector<std::size_t> ends;
  for (std::size_t i = 0; i < rpn.size(); ++i) {
    if (arity(rpn[i]) > 0)
      ends.insert(ends.end(), rpn[i] == '*' ? 12 : rpn[i] == '+' ? 4 : 1, i + 1);
  }
  std::string result(rpn);
  if (ends.empty()) return result;
  const std::size_t end = dice.pick(ends);
  const std::string_view part = operand_before(rpn, end);
  return result.replace(end - part.size(), part.size(), misread(dice, part));
}

std::string random_word(Dice& dice, std::string_view rpn, std::size_t size) {
  std::string word;
  std::vector<std::string_view> pending{rpn};
  // Rounds are counted too, since they may be empty.
  for (std::size_t rounds = 0; !pending.empty();) {
    const std::string_view next = pending.back();
    pending.pop_back();
    if (next.size() == 1) {
      if (next != "1") word += next;
      continue;
    }
    const auto [left, right] = operands_of(next);
    if (next.back() == '.') {
      pending.insert(pending.end(), {right, left});
    } else if (next.back() == '+') {
      pending.push_back(dice.one_in(2) ? left : right);
    } else if (word.size() < size && rounds++ < 2 * size && !dice.one_in(2 + size / 6)) {
      pending.insert(pending.end(), {next, right});
    }
  }
  return word;
}

}  // namespace regmax::detail
