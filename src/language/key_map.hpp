#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory_resource>
#include <vector>

#include "base/budget.hpp"

namespace regmax::detail {

// A hash table from pairs of 32-bit numbers, in one array that is charged to a budget.
template <typename Value>
class KeyMap {
 public:
  explicit KeyMap(Budget& budget) : slots_(kMinSlots, &budget) {}

  // A new key's value is zero. `high` is less than 2^32 - 1. Valid until the next call.
  Value& operator()(std::uint32_t high, std::uint32_t low) {
    const std::uint64_t key = std::uint64_t{high} << 32 | low;
    Slot* slot = &slot_of(key);
    if (slot->key != key) {
      if (++size_ * 4 > slots_.size() * 3) {
        grow();
        slot = &slot_of(key);
      }
      slot->key = key;
    }
    return slot->value;
  }

  // Takes time in proportion to the keys, not to the most that there have been.
  void clear() {
    slots_.assign(std::clamp(std::bit_ceil(2 * size_), kMinSlots, slots_.size()), Slot{});
    size_ = 0;
  }

 private:
  static constexpr std::size_t kMinSlots = 16;
  static constexpr std::uint64_t kNoKey = ~std::uint64_t{0};

  struct Slot {
    std::uint64_t key = kNoKey;
    Value value{};
  };

  Slot& slot_of(std::uint64_t key) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    const std::size_t mask = slots_.size() - 1;
    const std::uint64_t mixed = key * kGoldenRatio;
    const int shift = std::countl_zero(std::uint64_t{mask});  // also where a size has 32 bits
    auto index = static_cast<std::size_t>((mixed ^ mixed >> 32) * kGoldenRatio >> shift);
    while (slots_[index].key != key && slots_[index].key != kNoKey) index = (index + 1) & mask;
    return slots_[index];
  }

  void grow() {
    // In parts, since the first touch of a gigabyte takes too long for a caller who cancels.
    std::pmr::vector<Slot> old(slots_.get_allocator());
    old.reserve(2 * slots_.size());
    while (old.size() < 2 * slots_.size()) {
      poll_cancel_after(kMinSlots);
      old.resize(old.size() + kMinSlots);
    }
    old.swap(slots_);
    for (const Slot& slot : old) {
      poll_cancel_after(2);
      if (slot.key != kNoKey) slot_of(slot.key) = slot;
    }
  }

  std::pmr::vector<Slot> slots_;
  std::size_t size_ = 0;
};

}  // namespace regmax::detail
