#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/collector.hpp"

namespace regmax::detail {

// The `capacity` longest of the items that arrive; of equal ones, the earliest.
template <typename Item>
class TopList {
 public:
  TopList(std::uint64_t capacity, std::uint64_t min_length)
      : capacity_(capacity), min_length_(min_length) {}

  [[nodiscard]] std::uint64_t capacity() const { return capacity_; }

  // The least length that would enter the list.
  [[nodiscard]] std::uint64_t wanted_length() const {
    if (heap_.size() < capacity_) return min_length_;
    return heap_.empty() ? kBeyondAnyText : heap_.front().length + 1;
  }

  // Needs `length >= wanted_length()`.
  void add(std::uint64_t length, Item item) {
    if (heap_.size() == capacity_) {
      std::ranges::pop_heap(heap_, ranks_higher);
      heap_.pop_back();
    }
    heap_.push_back({length, arrivals_++, std::move(item)});
    std::ranges::push_heap(heap_, ranks_higher);
  }

  // Best first.
  std::vector<Item> take() && {
    std::ranges::sort_heap(heap_, ranks_higher);
    std::vector<Item> items;
    items.reserve(heap_.size());
    for (Entry& entry : heap_) items.push_back(std::move(entry.item));
    return items;
  }

 private:
  struct Entry {
    std::uint64_t length;
    std::uint64_t arrival;
    Item item;
  };

  static bool ranks_higher(const Entry& left, const Entry& right) {
    return left.length != right.length ? left.length > right.length : left.arrival < right.arrival;
  }

  std::uint64_t capacity_;
  std::uint64_t min_length_;
  std::uint64_t arrivals_ = 0;
  std::vector<Entry> heap_;  // the worst in front
};

}  // namespace regmax::detail
