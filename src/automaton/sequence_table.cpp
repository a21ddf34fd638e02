#include "automaton/sequence_table.hpp"

#include <algorithm>
#include <functional>
#include <string_view>
#include <utility>

#include "regmax/cancel.hpp"

namespace regmax::detail {
namespace {

std::uint32_t hash_of(SequenceTable::Sequence sequence) {
  const std::string_view bytes(reinterpret_cast<const char*>(sequence.data()),
                               sequence.size_bytes());
  return static_cast<std::uint32_t>(std::hash<std::string_view>()(bytes));
}

}  // namespace

SequenceTable::Entry SequenceTable::intern(Sequence sequence) {
  if (std::size_t{size()} * 2 >= slots_.size()) grow();
  const auto mask = static_cast<std::uint32_t>(slots_.size() - 1);
  const std::uint32_t hash = hash_of(sequence);
  const std::uint32_t tag = hash & ~mask;
  std::uint32_t slot = hash & mask;
  for (; slots_[slot] != 0; slot = (slot + 1) & mask) {
    const std::uint32_t id = (slots_[slot] & mask) - 1;
    if ((slots_[slot] & ~mask) == tag && std::ranges::equal((*this)[id], sequence)) {
      return {id, false};
    }
  }
  items_.insert(items_.end(), sequence.begin(), sequence.end());
  offsets_.push_back(items_.size());
  slots_[slot] = tag | size();
  return {size() - 1, true};
}

std::size_t SequenceTable::memory() const {
  return (items_.size() + slots_.size()) * sizeof(std::uint32_t) +
         offsets_.size() * sizeof(std::size_t);
}

void SequenceTable::clear() {
  items_.clear();
  offsets_.resize(1);
  slots_.clear();
}

// Doubles the slots. The sequences are distinct, so none need be compared.
void SequenceTable::grow() {
  constexpr std::uint32_t kIdsPerPoll = 1U << 18;
  const std::size_t count = std::max<std::size_t>(16, slots_.size() * 2);
  // A small table reuses its storage. A large one may be cancelled, and must then stay whole.
  std::vector<std::uint32_t> slots;
  if (size() < kIdsPerPoll) slots.swap(slots_);
  slots.assign(count, 0);
  const auto mask = static_cast<std::uint32_t>(count - 1);
  for (std::uint32_t id = 0; id < size(); ++id) {
    if ((id + 1) % kIdsPerPoll == 0) CancelScope::poll();
    const std::uint32_t hash = hash_of((*this)[id]);
    std::uint32_t slot = hash & mask;
    while (slots[slot] != 0) slot = (slot + 1) & mask;
    slots[slot] = (hash & ~mask) | (id + 1);
  }
  slots_ = std::move(slots);
}

}  // namespace regmax::detail
