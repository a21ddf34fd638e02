#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "input/block.hpp"
#include "search/frontier.hpp"

namespace regmax::detail {

// The text of earlier blocks that a match may yet have to show: that of the live threads, but for
// those too long to be shown. So it never passes 4 MB, and is mostly a few bytes.
class History {
 public:
  // Of a match that ends in `block`. The view lasts until the next call.
  std::optional<std::string_view> text_of(const Match& match, const Block& block) {
    if (match.length > kMaxTextLength) return std::nullopt;
    const std::string_view until_end = block.text.view().substr(0, match.end - block.offset);
    if (match.start >= block.offset) return until_end.substr(match.start - block.offset);
    joined_.assign(kept_, kept_.size() - (block.offset - match.start));
    return joined_ += until_end;
  }

  void advance(const Block& block, const Frontier& after) {
    const auto oldest = std::ranges::find_if(
        after.threads, [](const LiveThread& thread) { return thread.length <= kMaxTextLength; });
    const std::uint64_t start = oldest == after.threads.end() ? after.offset : oldest->start;
    if (start >= block.offset) {
      kept_ = block.text.view().substr(start - block.offset);
    } else {
      kept_.erase(0, kept_.size() - (block.offset - start));
      kept_ += block.text.view();
    }
  }

 private:
  std::string kept_;  // ends where the next block starts
  std::string joined_;
};

}  // namespace regmax::detail
