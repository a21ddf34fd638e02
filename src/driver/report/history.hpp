#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "driver/job.hpp"

namespace regmax::detail {

// The text of earlier blocks that a match may yet have to show: that of the candidates, but for
// those too long to be shown. So it never passes 4 MB, and is mostly a few bytes.
class History {
 public:
  // Of a match that ends in `block` and is short enough to show. The view lasts until the next
  // call.
  std::string_view text_of(const Match& match, const Block& block) {
    const std::size_t size = match.end - match.start;
    if (match.start >= block.offset)
      return block.text.view().substr(match.start - block.offset, size);
    keep_until(match.end, block);
    return std::string_view(kept_).substr(match.start - offset_, size);
  }

  void advance(const Job& job) {
    const Block& block = job.block;
    const std::uint64_t end = block.offset + block.text.size();
    std::uint64_t start = end;
    for (const Scan& scan : job.scans) {
      const auto oldest = std::ranges::find_if(scan.after.candidates, [](const Candidate& live) {
        return live.length <= kMaxTextLength;
      });
      if (oldest != scan.after.candidates.end()) start = std::min(start, oldest->start);
      start = std::min<std::uint64_t>(start, end - scan.after.unread.size());
    }
    if (start >= block.offset) {
      kept_ = block.text.view().substr(start - block.offset);
    } else {
      keep_until(end, block);
      kept_.erase(0, start - offset_);
    }
    offset_ = start;
  }

 private:
  static constexpr std::size_t kLongText = std::size_t{64} << 10;

  void keep_until(std::uint64_t end, const Block& block) {
    const std::uint64_t kept_end = offset_ + kept_.size();
    // Growing by steps would touch several times the pages; room that is not used costs nothing.
    if (end - offset_ > kLongText)
      kept_.reserve(std::max<std::size_t>(kept_.capacity(), 2 * kMaxTextLength));
    if (end > kept_end) kept_ += block.text.view().substr(kept_end - block.offset, end - kept_end);
  }

  std::string kept_;  // reaches at least to where the present block starts
  std::uint64_t offset_ = 0;
};

}  // namespace regmax::detail
