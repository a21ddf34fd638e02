#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace regmax::detail {

// Numbers distinct sequences from 0, in the order they are first seen: the memory of a subset
// construction. All of them share one array.
class SequenceTable {
 public:
  using Sequence = std::span<const std::uint32_t>;

  struct Entry {
    std::uint32_t id;
    bool is_new;
  };

  // `sequence` must not point into the table.
  Entry intern(Sequence sequence);

  // Valid until the next `intern`.
  [[nodiscard]] Sequence operator[](std::uint32_t id) const {
    return Sequence(items_).subspan(offsets_[id], offsets_[id + 1] - offsets_[id]);
  }

  [[nodiscard]] std::uint32_t size() const {
    return static_cast<std::uint32_t>(offsets_.size() - 1);
  }

  // The bytes in use.
  [[nodiscard]] std::size_t memory() const;

  void clear();

 private:
  void grow();

  std::vector<std::uint32_t> items_;
  std::vector<std::size_t> offsets_{0};
  // Open addressing: an id plus one, or 0. The bits that an id cannot need hold those of its hash,
  // so that a probe seldom has to fetch another sequence.
  std::vector<std::uint32_t> slots_;
};

}  // namespace regmax::detail
