// An antichain is a set in which no item subsumes another. A search keeps one of the states that it
// has visited, and prunes a new state if one of those subsumes it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory_resource>
#include <vector>

#include "base/budget.hpp"

namespace regmax::detail {

// Many small antichains, numbered from 0, as linked lists in one pool. They may forget an item,
// which only makes the search prune less.
template <typename Item>
class Antichains {
 public:
  using Id = std::uint32_t;

  explicit Antichains(Budget& budget) : heads_(&budget), links_(&budget) {}

  Id add_empty() {
    heads_.push_back(kEnd);
    return static_cast<Id>(heads_.size() - 1);
  }

  template <typename Predicate>
  [[nodiscard]] bool any_of(Id chain, Predicate holds) const {
    for (std::uint32_t at = heads_[chain]; at != kEnd;) {
      const Link& link = links_[at];
      if (holds(link.item)) return true;
      at = link.next;
    }
    return false;
  }

  // Adds an item that none in the chain subsumes, and removes those for which `is_subsumed` holds.
  // In a full chain it can only replace the heaviest item, since light ones tend to subsume more.
  template <typename Predicate, typename Weigh>
  void insert(Id chain, const Item& item, Predicate is_subsumed, Weigh weight_of) {
    Item* heaviest = nullptr;
    std::size_t width = 0;
    for (std::uint32_t* at = &heads_[chain]; *at != kEnd;) {
      Link& link = links_[*at];
      if (is_subsumed(link.item)) {
        *at = link.next;
        continue;
      }
      if (heaviest == nullptr || weight_of(link.item) > weight_of(*heaviest)) heaviest = &link.item;
      ++width;
      at = &link.next;
    }
    if (width < kMaxWidth) {
      links_.push_back({item, heads_[chain]});
      heads_[chain] = static_cast<std::uint32_t>(links_.size() - 1);
    } else if (weight_of(item) < weight_of(*heaviest)) {
      *heaviest = item;
    }
  }

  void clear() {
    heads_.clear();
    links_.clear();
  }

 private:
  // An antichain can be exponentially wide, and scanning it whole would make the search quadratic.
  static constexpr std::size_t kMaxWidth = 32;
  static constexpr std::uint32_t kEnd = ~std::uint32_t{0};

  struct Link {
    Item item;
    std::uint32_t next;
  };

  std::pmr::vector<std::uint32_t> heads_;
  std::pmr::deque<Link> links_;
};

}  // namespace regmax::detail
