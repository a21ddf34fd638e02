#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "language/key_map.hpp"
#include "language/operands/subsets.hpp"

namespace regmax::detail {

// Spares the guided search what it has seen, or seen a better of. A visit is a place in the
// operands that must accept, a subset of the one that must reject, and a cost. One visit covers
// another if it costs no more, rejects no less, and each of its states simulates the other's.
class Covering {
 public:
  struct Visit {
    std::uint32_t place;
    SubsetId subset;
    std::uint32_t cost;
  };

  // All must outlive this.
  Covering(const OperandFacts& operands, Subsets& subsets, Budget& budget);

  // A place is a subset of one state for each operand that must accept, and then any number.
  std::uint32_t place_of(std::span<const std::uint32_t> parts);
  // Valid until the next `place_of`.
  [[nodiscard]] std::span<const std::uint32_t> parts_of(std::uint32_t place) const {
    return places_[place];
  }

  // Whether no earlier visit is known to cover it.
  bool insert(Visit visit);
  // Whether a later visit has, since it was inserted.
  bool is_outdone(Visit visit);

 private:
  static constexpr std::uint32_t kNoLink = ~std::uint32_t{0};

  struct Link {
    Visit visit;
    std::uint32_t next;
  };

  // Only the visits of one family of places are compared.
  struct Place {
    std::uint32_t family;          // its first place
    std::uint32_t head = kNoLink;  // if it is that: a list of visits that nothing covers
  };

  bool covers(const Visit& better, const Visit& worse);
  [[nodiscard]] std::size_t weight_of(const Visit& visit) const;

  Subsets* subsets_;
  Budget* budget_;
  std::vector<StateId> families_;  // by state
  SequenceTable places_;
  std::pmr::vector<Place> of_place_;
  std::pmr::vector<Link> links_;
  KeyMap<std::uint32_t> costs_;  // by place and subset, plus one: also of those that no list holds
  std::vector<std::uint32_t> family_parts_;
};

}  // namespace regmax::detail
