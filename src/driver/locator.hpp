#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/find_last.hpp"
#include "input/block.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// Turns a block's byte offsets into records and characters. It moves from one offset to the next,
// so any number of matches in text order costs one pass.
class Locator {
 public:
  explicit Locator(const Block& block)
      : block_(&block), kernels_(&simd::kernels()), place_{.column = block.column} {}

  // Of an offset in the block, or at its end. Its `line` counts records from the block's first.
  simd::Place place_of(std::uint64_t offset) {
    const auto target = static_cast<std::size_t>(offset - block_->offset);
    if (target < at_) [[unlikely]]
      move_back(target);
    const std::string_view rest = block_->text.view().substr(at_);
    if (block_->separators > 0) {
      place_ = kernels_->place_after(rest, target - at_, place_);
    } else {
      place_.column += characters_in(rest.substr(0, target - at_));
    }
    at_ = target;
    return place_;
  }

  // The same column. It reads only the offset's own record, however far on that lies.
  std::uint64_t column_of(std::uint64_t offset) {
    const std::string_view before = block_->text.view().substr(0, offset - block_->offset);
    const std::size_t separator =
        block_->separators > 0 ? find_last(before, '\n') : std::string_view::npos;
    if (separator == std::string_view::npos) return place_of(offset).column;
    return characters_in(before.substr(separator + 1));
  }

 private:
  [[nodiscard]] std::size_t characters_in(std::string_view text) const {
    return block_->is_ascii ? text.size() : kernels_->count_characters(text);
  }

  // Within a record it goes back as far as the target, and otherwise to the start of the block.
  void move_back(std::size_t target) {
    const std::string_view passed = block_->text.view().substr(target, at_ - target);
    if (block_->separators > 0 && passed.find('\n') != std::string_view::npos) {
      *this = Locator(*block_);
    } else {
      place_.column -= characters_in(passed);
      at_ = target;
    }
  }

  const Block* block_;
  const simd::Kernels* kernels_;
  std::size_t at_ = 0;
  simd::Place place_;
};

}  // namespace regmax::detail
