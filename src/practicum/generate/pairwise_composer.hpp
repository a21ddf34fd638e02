// Pairwise testing of an operator. A mistake in the rule for an operator often shows only if two
// facts about its operands hold at once: the left has the longer inner run, say, while the right
// has the longer end run. Such a fact is a *trait*. The composer draws a few pairs of operands, and
// takes the one whose pairs of traits have been tested least often.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "practicum/generate/dice.hpp"

namespace regmax::detail {

struct Operand {
  // The numbers that a solution is likely to compute for the operand, such as its longest runs.
  // They are -1 for "none" and RunAlgebra::kUnbounded for "infinite".
  using Quantities = std::array<std::int32_t, 5>;

  std::string rpn;
  Quantities quantities{};
};

class PairwiseComposer {
 public:
  // Of operands with equal quantities and form it keeps only the shortest, so that rare kinds are
  // drawn as often as common ones. Coverage is counted separately for each of `purposes`.
  PairwiseComposer(const std::vector<Operand>& operands, std::size_t purposes);

  // A pattern whose last operator is `op`. `purpose` is less than `purposes`.
  std::string compose(Dice& dice, char op, std::size_t purpose);

 private:
  static constexpr std::size_t kTraitCount = 42;
  static constexpr std::size_t kTraitValues = 5;
  using Traits = std::array<std::uint8_t, kTraitCount>;

  struct Entry {
    Operand operand;
    std::array<std::uint8_t, 3> form;
  };

  static Traits traits_of(const Entry& left, const Entry& right);

  // Calls `visit` with the novelty of each pair of traits.
  template <typename Visit>
  void for_pairs(std::size_t table, const Traits& traits, Visit visit);

  std::vector<Entry> pool_;
  std::vector<std::uint8_t> novelty_;  // For each pair of traits; halved whenever it is tested.
};

}  // namespace regmax::detail
