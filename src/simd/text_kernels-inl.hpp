// The kernels that count, check and copy text. This header is included once for each
// instruction set.
#if defined(REGMAX_SIMD_TEXT_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_TEXT_KERNELS_INL
#undef REGMAX_SIMD_TEXT_KERNELS_INL
#else
#define REGMAX_SIMD_TEXT_KERNELS_INL
#endif

#include <algorithm>
#include <bit>
#include <cstring>

#include "base/utf8.hpp"
#include "simd/stride-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

HWY_INLINE Mask is(Vector bytes, std::uint8_t value) { return hn::Eq(bytes, splat(value)); }
HWY_INLINE Mask above(Vector bytes, std::uint8_t value) { return hn::Gt(bytes, splat(value)); }
HWY_INLINE Mask below(Vector bytes, std::uint8_t value) { return hn::Lt(bytes, splat(value)); }
HWY_INLINE Mask continues(Vector bytes) { return is(hn::And(bytes, splat(0xC0)), 0x80); }

inline Survey survey(std::string_view text) {
  Survey result;
  Vector all_bytes = splat(0);
  Mask returns = is(all_bytes, '\r');
  std::size_t at = 0;
#pragma GCC unroll 2
  for (; at + kLanes <= text.size(); at += kLanes) {
    const Vector bytes = load(text.data() + at);
    result.newlines += hn::CountTrue(Tag(), is(bytes, '\n'));
    returns = hn::Or(returns, is(bytes, '\r'));
    all_bytes = hn::Or(all_bytes, bytes);
  }
  const std::string_view rest = text.substr(at);
  result.newlines += std::ranges::count(rest, '\n');
  result.has_carriage_return = !hn::AllFalse(Tag(), returns) || rest.find('\r') != rest.npos;
  result.is_ascii =
      hn::AllFalse(Tag(), above(all_bytes, 0x7F)) && std::ranges::all_of(rest, utf8::is_ascii);
  return result;
}

inline std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  std::size_t at = 0;
  for (; at + kLanes <= text.size(); at += kLanes) {
    count += kLanes - hn::CountTrue(Tag(), continues(load(text.data() + at)));
  }
  return count + utf8::length(text.substr(at));
}

// Whether the byte at `at + 3` cannot follow the three before it in UTF-8.
HWY_INLINE Mask breaks_utf8(const char* at) {
  const Vector byte = load(at + 3);
  const Vector previous = load(at + 2);
  const Mask must_continue =
      hn::Or(above(previous, 0xBF), hn::Or(above(load(at + 1), 0xDF), above(load(at), 0xEF)));
  const Mask never_valid = hn::Or(is(hn::Or(byte, splat(1)), 0xC1), above(byte, 0xF4));
  const Mask overlong = hn::Or(hn::And(is(previous, 0xE0), below(byte, 0xA0)),
                               hn::And(is(previous, 0xF0), below(byte, 0x90)));
  const Mask no_character = hn::Or(hn::And(is(previous, 0xED), above(byte, 0x9F)),
                                   hn::And(is(previous, 0xF4), above(byte, 0x8F)));
  return hn::Or(hn::Or(hn::Xor(must_continue, continues(byte)), never_valid),
                hn::Or(overlong, no_character));
}

// The vectors find the first byte at fault; the plain decoder finds the start of its sequence,
// and checks both ends of the text.
inline std::size_t valid_prefix(std::string_view text) {
  constexpr std::size_t kBefore = utf8::kMaxSize - 1;
  if (text.size() < 2 * utf8::kMaxSize) return utf8::valid_prefix(text);
  if (const std::size_t head = utf8::valid_prefix(text.substr(0, 2 * kBefore)); head < kBefore) {
    return head;
  }
  std::size_t resume = find_first(text, text.size() - kBefore,
                                  [](const char* at) HWY_ATTR { return breaks_utf8(at); });
  while (utf8::is_continuation(text[resume])) --resume;
  return resume + utf8::valid_prefix(text.substr(resume));
}

// Copies all but the bytes that `is_dropped`, which may look one byte ahead.
template <typename Test>
HWY_INLINE std::size_t copy_without(std::string_view text, char* out, const Test& is_dropped) {
  char* const first = out;
  std::size_t at = 0;
  for (; at + 2 * kStride <= text.size(); at += kStride) {
    const char* const stride = text.data() + at;
    std::memcpy(out, stride, kStride);
    for (std::uint64_t bits = bits_of(stride, is_dropped); bits != 0; bits &= bits - 1) {
      // What follows a dropped byte is written again, one place earlier.
      const int dropped = std::countr_zero(bits);
      std::memcpy(out + dropped, stride + dropped + 1, kStride);
      --out;
    }
    out += kStride;
  }
  std::array<char, 3 * kStride> padded{};
  const std::size_t rest = text.copy(padded.data(), padded.size(), at);
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < rest; ++i, bits >>= 1) {
    if (i % kStride == 0) bits = bits_of(padded.data() + i, is_dropped);
    *out = padded[i];
    out += ~bits & 1;
  }
  return out - first;
}

inline std::size_t copy_without_space(std::string_view text, char* out) {
  return copy_without(text, out, [](const char* at) HWY_ATTR {
    return hn::Or(is(load(at), ' '), below(hn::Sub(load(at), splat('\t')), '\r' - '\t' + 1));
  });
}

inline std::size_t copy_with_line_feeds(std::string_view text, char* out) {
  const std::size_t size = copy_without(text, out, [](const char* at) HWY_ATTR {
    return hn::And(is(load(at), '\r'), is(load(at + 1), '\n'));
  });
  for (std::size_t at = 0; at < size; at += kLanes) {
    const Vector bytes = load(out + at);
    hn::StoreU(hn::IfThenElse(is(bytes, '\r'), splat('\n'), bytes), Tag(),
               reinterpret_cast<std::uint8_t*>(out + at));
  }
  return size;
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
