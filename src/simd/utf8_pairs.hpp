#pragma once

#include <cstdint>
#include <utility>

#include "simd/kernels.hpp"

namespace regmax::simd {

// Two adjacent bytes are wrong in UTF-8 if these tables give them a bucket in common. The last
// bucket is for two continuations, which are right only after the lead of a long character.
inline constexpr std::pair<NibbleTable, NibbleTable> kUtf8Pairs = [] {
  struct Rule {
    unsigned bucket, first_from, first_to, second_from, second_to;
  };
  std::pair<NibbleTable, NibbleTable> tables;
  const auto add = [](NibbleTable& table, unsigned bucket, unsigned from, unsigned to) {
    for (unsigned byte = from; byte <= to; ++byte) {
      table.low[byte & 15] |= static_cast<std::uint8_t>(1U << bucket);
      table.high[byte >> 4] |= static_cast<std::uint8_t>(1U << bucket);
    }
  };
  for (const Rule& rule : {Rule{0, 0xC0, 0xFF, 0x00, 0x7F},     // a lead and no continuation
                           Rule{0, 0xC0, 0xFF, 0xC0, 0xFF},     // likewise
                           Rule{1, 0x00, 0x7F, 0x80, 0xBF},     // a continuation and no lead
                           Rule{2, 0xC0, 0xC1, 0x80, 0xBF},     // overlong in two bytes
                           Rule{3, 0xE0, 0xE0, 0x80, 0x9F},     // in three
                           Rule{4, 0xF0, 0xF0, 0x80, 0x8F},     // in four
                           Rule{4, 0xF5, 0xFF, 0x80, 0x8F},     // past U+10FFFF
                           Rule{5, 0xF4, 0xFF, 0x90, 0xBF},     // likewise
                           Rule{6, 0xED, 0xED, 0xA0, 0xBF},     // a surrogate
                           Rule{7, 0x80, 0xBF, 0x80, 0xBF}}) {  // two continuations
    add(tables.first, rule.bucket, rule.first_from, rule.first_to);
    add(tables.second, rule.bucket, rule.second_from, rule.second_to);
  }
  return tables;
}();

}  // namespace regmax::simd
