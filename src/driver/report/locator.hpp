#pragma once

#include <string_view>

#include "driver/job.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// Turns byte offsets into records and characters. It moves only forward through a block, so any
// number of matches costs one pass.
class Locator {
 public:
  explicit Locator(const Job& job)
      : job_(&job), kernels_(&simd::kernels()), place_{.column = job.block.column} {}

  // Moves to an offset in the block, or at its end.
  void advance_to(std::uint64_t offset) {
    const Block& block = job_->block;
    const std::string_view rest = block.text.view().substr(at_);
    const std::size_t count = offset - block.offset - at_;
    at_ += count;
    if (block.separators > 0) {
      place_ = kernels_->place_after(rest, count, place_);
    } else {
      place_.column += block.is_ascii ? count : kernels_->count_characters(rest.substr(0, count));
    }
  }

  // The present record, from the block's first, and the characters from its start.
  [[nodiscard]] std::size_t record() const { return place_.line; }
  [[nodiscard]] std::uint64_t column() const { return place_.column; }

 private:
  const Job* job_;
  const simd::Kernels* kernels_;
  std::size_t at_ = 0;
  simd::Place place_;
};

}  // namespace regmax::detail
