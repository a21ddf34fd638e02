#include "automaton/sequence_table.hpp"

#include <algorithm>
#include <functional>
#include <string_view>

namespace regmax::detail {

SequenceTable::Entry SequenceTable::intern(Sequence sequence) {
  if (std::size_t{size()} * 2 >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(16, slots_.size() * 2), 0);
    for (std::uint32_t id = 0; id < size(); ++id) slots_[slot_of((*this)[id])] = id + 1;
  }
  std::uint32_t& slot = slots_[slot_of(sequence)];
  if (slot != 0) return {slot - 1, false};
  items_.insert(items_.end(), sequence.begin(), sequence.end());
  offsets_.push_back(items_.size());
  slot = size();
  return {slot - 1, true};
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

// The slot that holds `sequence`, or the empty one where it belongs.
std::size_t SequenceTable::slot_of(Sequence sequence) const {
  const std::string_view bytes(reinterpret_cast<const char*>(sequence.data()),
                               sequence.size_bytes());
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = std::hash<std::string_view>()(bytes) & mask;
  while (slots_[slot] != 0 && !std::ranges::equal((*this)[slots_[slot] - 1], sequence)) {
    slot = (slot + 1) & mask;
  }
  return slot;
}

}  // namespace regmax::detail
