#include "syntax/regex/surrogates.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/cancel.hpp"
#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

CharSet half_of(std::span<const CharRange> ranges, char32_t base) {
  std::vector<CharRange> half;
  for (const auto [first, last] : ranges) {
    if (!utf8::is_surrogate(first) || !utf8::is_surrogate(last)) continue;
    if (last < base || first > base + 0x3FF) continue;
    half.push_back({std::max(first, base) - base, std::min<char32_t>(last - base, 0x3FF)});
  }
  return CharSet(std::move(half));
}

}  // namespace

Surrogates::Surrogates(std::span<const CharRange> ranges)
    : high(half_of(ranges, 0xD800)), low(half_of(ranges, 0xDC00)) {}

CharSet join_surrogates(const CharSet& high, const CharSet& low) {
  std::vector<CharRange> joined;
  for (const CharRange highs : high.ranges()) {
    for (char32_t lead = highs.first; lead <= highs.last; ++lead) {
      poll_cancel_after(low.ranges().size());
      for (const auto [first, last] : low.ranges()) {
        joined.push_back({join_surrogates(lead, first), join_surrogates(lead, last)});
      }
    }
  }
  return CharSet(std::move(joined));
}

}  // namespace regmax::detail
