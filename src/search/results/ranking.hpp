// Which of two matches is the better one, and lists of the best.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <optional>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

#include "regmax/search.hpp"
#include "search/collector.hpp"

namespace regmax::detail {

// What a search maximises: the score if it has a penalty, and otherwise the length.
inline std::uint64_t merit_of(const Match& match) {
  return match.score != 0 ? match.score : match.length;
}

// The greater merit wins, and of equal scores the shorter piece. Then comes the earlier start, the
// forward strand, the fewer mismatches, and the first pattern of a list.
inline bool outranks(const Match& left, const Match& right) {
  if (merit_of(left) != merit_of(right)) return merit_of(left) > merit_of(right);
  return std::tie(left.length, left.start, left.strand, left.mismatches, left.pattern) <
         std::tie(right.length, right.start, right.strand, right.mismatches, right.pattern);
}

// The least merit with which a match that starts after `best` can outrank it.
inline std::uint64_t merit_to_beat(const Match& best) {
  return best.score != 0 ? best.score : best.length + 1;
}

// The `capacity` best of the items that arrive. An item is a Match, or derives from one.
template <typename Item>
class TopList {
 public:
  explicit TopList(std::uint64_t capacity) : capacity_(capacity) {}

  // The least merit with which a match that starts after all of these would enter the list.
  [[nodiscard]] std::uint64_t wanted() const {
    if (heap_.size() < capacity_) return 0;
    return heap_.empty() ? kBeyondAnyText : merit_to_beat(heap_.front());
  }

  [[nodiscard]] bool admits(const Match& match) const {
    return heap_.size() < capacity_ || (!heap_.empty() && outranks(match, heap_.front()));
  }

  // The list must admit the item.
  void add(Item item) {
    if (heap_.size() == capacity_) {
      std::ranges::pop_heap(heap_, outranks);
      heap_.pop_back();
    }
    heap_.push_back(std::move(item));
    std::ranges::push_heap(heap_, outranks);
  }

  // Takes in the items of a list over a text that starts `offset` bytes into this one's.
  void merge(TopList other, std::uint64_t offset) {
    for (Item& item : other.heap_) {
      item.start += offset;
      item.end += offset;
    }
    if (other.heap_.size() > heap_.size()) std::swap(heap_, other.heap_);
    for (Item& item : other.heap_) {
      if (admits(item)) add(std::move(item));
    }
  }

  // In no order.
  [[nodiscard]] const std::vector<Item>& items() const { return heap_; }

  // Best first.
  std::vector<Item> take() && {
    std::ranges::sort(heap_, outranks);
    return std::move(heap_);
  }

 private:
  std::uint64_t capacity_;
  std::vector<Item> heap_;  // The worst is in front.
};

// The best items of a search: one list of them, or `separately` one for each pattern.
template <typename Item>
class Ranking {
 public:
  Ranking(std::uint64_t capacity, bool separately) : capacity_(capacity), separately_(separately) {}

  [[nodiscard]] bool empty() const { return lists_.empty(); }

  template <typename Visit>
  void for_each(Visit visit) const {
    for (const auto& [pattern, list] : lists_) std::ranges::for_each(list.items(), visit);
  }

  // The least merit that matters for one pattern, or for any.
  [[nodiscard]] std::uint64_t wanted(std::optional<std::uint32_t> pattern) const {
    if (separately_ && !pattern) return 0;
    const auto list = lists_.find(separately_ ? *pattern : 0);
    return list == lists_.end() ? 0 : list->second.wanted();
  }

  // If the match is among the best so far, adds the item that `make()` gives.
  template <typename Make>
  void offer(const Match& match, Make make) {
    TopList<Item>& list = list_of(separately_ ? match.pattern : 0);
    if (list.admits(match)) list.add(make());
  }

  // As `TopList::merge`.
  void merge(Ranking other, std::uint64_t offset) {
    for (auto& [pattern, list] : other.lists_) list_of(pattern).merge(std::move(list), offset);
  }

  // By pattern, and then best first.
  std::vector<Item> take() && {
    std::vector<std::uint32_t> patterns;
    patterns.reserve(lists_.size());
    for (const auto& [pattern, list] : lists_) patterns.push_back(pattern);
    std::ranges::sort(patterns);
    std::vector<Item> items;
    for (const std::uint32_t pattern : patterns) {
      std::vector<Item> best = std::move(list_of(pattern)).take();
      if (items.empty()) std::swap(items, best);
      std::ranges::move(best, std::back_inserter(items));
    }
    return items;
  }

 private:
  TopList<Item>& list_of(std::uint32_t pattern) {
    return lists_.try_emplace(pattern, capacity_).first->second;
  }

  std::uint64_t capacity_;
  bool separately_;
  std::unordered_map<std::uint32_t, TopList<Item>> lists_;
};

}  // namespace regmax::detail
