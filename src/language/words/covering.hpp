#pragma once

#include <cstdint>
#include <memory_resource>
#include <vector>

#include "language/key_map.hpp"
#include "language/operands/subsets.hpp"

namespace regmax::detail {

// Spares the guided search what it has seen, or seen a better of. A visit is a place in the
// operands that must accept, a subset of the one that must reject, and a cost. One visit covers
// another of the same place if it costs no more and rejects no less.
class Covering {
 public:
  struct Visit {
    std::uint32_t place;  // Places are numbered densely.
    SubsetId subset;
    std::uint32_t cost;
  };

  Covering(Subsets& subsets, Budget& budget)
      : subsets_(&subsets), budget_(&budget), heads_(&budget), links_(&budget), costs_(budget) {}

  // Whether no earlier visit is known to cover it.
  bool insert(Visit visit);
  // Whether a later visit has, since it was inserted.
  bool is_outdone(Visit visit);

 private:
  static constexpr std::uint32_t kNoLink = ~std::uint32_t{0};

  struct Link {
    SubsetId subset;
    std::uint32_t cost;
    std::uint32_t next;
  };

  bool covers(const Link& better, const Link& worse) {
    budget_->work(2);
    return better.cost <= worse.cost && subsets_->covers(worse.subset, better.subset);
  }

  Subsets* subsets_;
  Budget* budget_;
  std::pmr::vector<std::uint32_t> heads_;  // by place: a list of visits that nothing covers
  std::pmr::vector<Link> links_;
  KeyMap<std::uint32_t> costs_;  // by place and subset, plus one: also of those that no list holds
};

}  // namespace regmax::detail
