// The candidates in one state of a counter's body, each with its count (Turoňová and others,
// "Regex matching with counting-set automata", 2020). They all step together, so a count is kept
// as the time on the set's clock at which it was 0, and one tick raises them all.
//
// A candidate is *ripe* once its count allows it to leave. It then subsumes every ripe one with a
// greater count and no earlier start, so the ripe ones are a monotonic queue: the first is the
// oldest. Without a greatest count, a candidate instead subsumes those with a lesser count.

#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "automaton/nfa.hpp"
#include "search/engines/frontier.hpp"

namespace regmax::detail {

// Later than every start.
inline constexpr Position kNoPosition{.byte = std::numeric_limits<std::uint64_t>::max()};

class CountingSet {
 public:
  void reset(const RepeatCounter& counter) {
    min_ = counter.min;
    max_ = counter.max;
    ripe_.clear();
    young_.clear();
  }

  [[nodiscard]] bool empty() const { return ripe_.empty() && young_.empty(); }

  // The earliest start among the candidates that may leave, or kNoPosition.
  [[nodiscard]] const Position& oldest_ripe() const {
    return ripe_.empty() ? kNoPosition : ripe_.front().start;
  }

  [[nodiscard]] std::uint64_t oldest_start() const {
    std::uint64_t oldest = oldest_ripe().byte;
    for (const Entry& entry : young_.entries()) oldest = std::min(oldest, entry.start.byte);
    return oldest;
  }

  // No candidate in the set has a lesser count.
  void add(std::uint32_t count, Position start) {
    const std::uint32_t zero = clock_ - count;
    if (count >= min_) return add_ripe(start, zero);
    if (!young_.empty() && young_.back().zero == zero) {
      if (young_.back().start.byte <= start.byte) return;
      young_.pop_back();
    }
    if (max_ == RepeatCounter::kNoMax &&
        (young_.empty() ? oldest_ripe() : young_.back().start).byte <= start.byte)
      return;
    young_.append(1)[0].assign(start, zero);
  }

  // Every candidate begins the next copy of the body, or dies if it has had its last.
  void tick() {
    ++clock_;
    if (!ripe_.empty() && max_ != RepeatCounter::kNoMax && count_of(ripe_.front()) > max_)
      ripe_.pop_front();
    if (!young_.empty() && count_of(young_.front()) == min_) {
      add_ripe(young_.front().start, young_.front().zero);
      young_.pop_front();
    }
  }

  // Ticks for each of `size` ASCII characters. Unless `first` is kNoPosition, a candidate starts
  // and enters at each, from there on.
  void pass(std::size_t size, Position first) {
    // The new ones start later than all the others, so only a greatest count can favour them.
    std::size_t entering = first.byte == kNoPosition.byte ? 0 : size;
    if (max_ == RepeatCounter::kNoMax) entering = empty() ? std::min<std::size_t>(entering, 1) : 0;
    std::uint32_t zero = clock_;
    for (Entry& entry : (min_ == 1 ? ripe_ : young_).append(entering)) {
      entry.assign(first, zero++);
      first.advance(1);
    }
    clock_ += static_cast<std::uint32_t>(size);
    for (; !young_.empty() && count_of(young_.front()) >= min_; young_.pop_front()) {
      if (count_of(young_.front()) <= max_) add_ripe(young_.front().start, young_.front().zero);
    }
    while (max_ != RepeatCounter::kNoMax && !ripe_.empty() && count_of(ripe_.front()) > max_)
      ripe_.pop_front();
  }

  // Calls `visit(count, start)` by falling count.
  template <typename Visit>
  void for_each(Visit visit) const {
    for (const Entry& entry : ripe_.entries())
      visit(max_ == RepeatCounter::kNoMax ? min_ : count_of(entry), entry.start);
    for (const Entry& entry : young_.entries()) visit(count_of(entry), entry.start);
  }

 private:
  struct Entry {
    Position start;
    std::uint32_t zero;  // on the clock, which may wrap around

    // Copying a whole Entry that was just written stalls the processor.
    void assign(Position new_start, std::uint32_t new_zero) {
      start.byte = new_start.byte;
      zero = new_zero;
      start.character = new_start.character;
    }
  };

  // Unlike a std::deque, it stops allocating once it has reached its size.
  class Queue {
   public:
    [[nodiscard]] bool empty() const { return head_ == tail_; }
    [[nodiscard]] const Entry& front() const { return room_[head_]; }
    [[nodiscard]] const Entry& back() const { return room_[tail_ - 1]; }
    [[nodiscard]] std::span<const Entry> entries() const {
      return std::span(room_).subspan(head_, tail_ - head_);
    }
    void clear() { head_ = tail_ = 0; }
    void pop_front() { ++head_; }
    void pop_back() { --tail_; }
    // Gives the new entries, for the caller to fill.
    std::span<Entry> append(std::size_t count) {
      if (tail_ + count > room_.size()) [[unlikely]]
        make_room(count);
      tail_ += count;
      return {room_.data() + tail_ - count, count};
    }

    Queue() = default;
    Queue(const Queue&) = delete;
    // Copies only the live entries.
    Queue& operator=(const Queue& other) {
      if (this == &other) return *this;
      clear();
      std::ranges::copy(other.entries(), append(other.entries().size()).begin());
      return *this;
    }

   private:
    void make_room(std::size_t count) {
      constexpr std::size_t kLeastRoom = 32;
      room_.erase(room_.begin(), room_.begin() + static_cast<std::ptrdiff_t>(head_));
      tail_ -= std::exchange(head_, 0);
      room_.resize(std::max(room_.size(), 3 * (tail_ + count) + kLeastRoom));
    }

    std::vector<Entry> room_;
    std::size_t head_ = 0;
    std::size_t tail_ = 0;
  };

  [[nodiscard]] std::uint32_t count_of(const Entry& entry) const { return clock_ - entry.zero; }

  void add_ripe(Position start, std::uint32_t zero) {
    while (!ripe_.empty() && ripe_.back().start.byte >= start.byte) ripe_.pop_back();
    if (ripe_.empty() || (ripe_.back().zero != zero && max_ != RepeatCounter::kNoMax))
      ripe_.append(1)[0].assign(start, zero);
  }

  std::uint32_t min_ = 0;
  std::uint32_t max_ = 0;
  std::uint32_t clock_ = 0;
  // Both by falling count, and no two entries have the same one.
  Queue ripe_;
  Queue young_;
};

}  // namespace regmax::detail
