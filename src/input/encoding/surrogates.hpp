// UTF-16 writes a character beyond U+FFFF as a lead surrogate and a trail surrogate.
#pragma once

namespace regmax::detail {

constexpr bool is_lead_surrogate(char32_t unit) { return unit >> 10 == 0xD800 >> 10; }
constexpr bool is_trail_surrogate(char32_t unit) { return unit >> 10 == 0xDC00 >> 10; }

constexpr char32_t join_surrogates(char32_t lead, char32_t trail) {
  return 0x10000 + ((lead & 0x3FF) << 10 | (trail & 0x3FF));
}

}  // namespace regmax::detail
