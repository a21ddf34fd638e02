// A slip in one rule shows only on operands that stand in some relation: the left has the longer
// inner run, say, while the right has the longer end run. The composer lists such traits of an
// operator with its operands, and always takes the one whose pairs of traits have met least often.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "practicum/generate/dice.hpp"

namespace regmax::detail {

struct Operand {
  // What a solution is likely to keep for it: -1 for "none", RunAlgebra::kUnbounded for "endless".
  using Quantities = std::array<std::int32_t, 5>;

  std::string rpn;
  Quantities quantities{};
};

class Composer {
 public:
  // Keeps the shortest operand of each behaviour, so that rare ones are as likely as common ones.
  // Traits are counted apart for each of `purposes`.
  Composer(const std::vector<Operand>& operands, std::size_t purposes);

  // `op` with its operands.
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
  std::vector<std::uint8_t> novelty_;  // falls each time that a pair is used
};

}  // namespace regmax::detail
