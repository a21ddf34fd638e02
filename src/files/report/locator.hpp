#pragma once

#include <cstring>
#include <string_view>

#include "base/utf8.hpp"
#include "files/job.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// Turns byte offsets into records and characters. It moves only forward through a block, so any
// number of matches costs one pass.
class Locator {
 public:
  explicit Locator(const Job& job) : job_(&job), column_(job.block.column) {}

  // Moves to an offset in the block, or at its end.
  void advance_to(std::uint64_t offset) {
    constexpr std::size_t kWorthVectors = 32;
    const Block& block = job_->block;
    std::string_view passed = block.text.view().substr(at_, offset - block.offset - at_);
    at_ += passed.size();
    const bool has_records = block.separators > 0;
    if (passed.size() < kWorthVectors) {
      for (const char byte : passed) {
        const bool ends_record = has_records && byte == '\n';
        record_ += ends_record ? 1 : 0;
        column_ = ends_record ? 0 : column_ + (utf8::is_continuation(byte) ? 0 : 1);
      }
      return;
    }
    if (const void* last = has_records ? memrchr(passed.data(), '\n', passed.size()) : nullptr) {
      record_ += simd::kernels().census(passed).newlines;
      passed.remove_prefix(static_cast<const char*>(last) + 1 - passed.data());
      column_ = 0;
    }
    column_ += simd::kernels().count_characters(passed);
  }

  // The characters from the start of the record.
  [[nodiscard]] std::uint64_t column() const { return column_; }

  // A result, without a match, for the present record or the block's `record`th.
  [[nodiscard]] FileResult result() const { return result(record_); }
  [[nodiscard]] FileResult result(std::size_t record) const {
    FileResult result{.input = job_->input};
    if (job_->records == Records::lines) result.line = job_->block.records_before + record + 1;
    if (record < job_->block.ids.size()) result.record = job_->block.ids[record];
    return result;
  }

 private:
  const Job* job_;
  std::size_t at_ = 0;
  std::size_t record_ = 0;
  std::uint64_t column_;
};

}  // namespace regmax::detail
