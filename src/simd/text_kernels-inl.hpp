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
#include "simd/utf8_pairs.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

HWY_INLINE Mask is(Vector bytes, std::uint8_t value) { return hn::Eq(bytes, splat(value)); }
HWY_INLINE Mask above(Vector bytes, std::uint8_t value) { return hn::Gt(bytes, splat(value)); }
HWY_INLINE Mask below(Vector bytes, std::uint8_t value) { return hn::Lt(bytes, splat(value)); }
HWY_INLINE Mask continues(Vector bytes) { return is(hn::And(bytes, splat(0xC0)), 0x80); }

HWY_INLINE std::array<std::uint8_t, kLanes> lanes_of(Vector vector) {
  std::array<std::uint8_t, kLanes> lanes{};
  hn::StoreU(vector, Tag(), lanes.data());
  return lanes;
}

// Each lane counts its own newlines, so the loop never leaves the vector registers.
inline Census census(std::string_view text) {
  constexpr std::size_t kBeforeOverflow = 254 * kLanes;
  Census result;
  Vector all_bytes = splat(0);
  Mask returns = is(all_bytes, '\r');
  const auto take = [&](Vector bytes, Vector& newlines) HWY_ATTR {
    newlines = hn::Sub(newlines, hn::VecFromMask(Tag(), is(bytes, '\n')));
    returns = hn::Or(returns, is(bytes, '\r'));
    all_bytes = hn::Or(all_bytes, bytes);
  };
  while (!text.empty()) {
    const std::string_view part = text.substr(0, kBeforeOverflow);
    text.remove_prefix(part.size());
    Vector newlines = splat(0);
    std::size_t at = 0;
#pragma GCC unroll 4
    for (; at + kLanes <= part.size(); at += kLanes) take(load(part.data() + at), newlines);
    if (at < part.size()) {
      std::array<char, kLanes> padded{};
      part.copy(padded.data(), kLanes, at);
      take(load(padded.data()), newlines);
    }
    unsigned count = 0;
    for (const std::uint8_t lane : lanes_of(newlines)) count += lane;
    result.newlines += count;
  }
  result.has_carriage_return = !hn::AllFalse(Tag(), returns);
  for (const std::uint8_t lane : lanes_of(all_bytes)) result.bits |= lane;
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

inline Place place_after(std::string_view text, std::size_t count, Place place) {
  const auto ends_line = [](const char* at) HWY_ATTR { return is(load(at), '\n'); };
  const auto is_inner = [](const char* at) HWY_ATTR { return continues(load(at)); };
  const auto pass = [&](const char* stride, std::uint64_t passed) HWY_ATTR {
    const std::uint64_t newlines = bits_of(stride, ends_line) & passed;
    const std::uint64_t starts = ~bits_of(stride, is_inner) & passed;
    const std::uint64_t after_newline = ~std::uint64_t{1} << (63 - std::countl_zero(newlines | 1));
    place.line += std::popcount(newlines);
    // No branch, since a line ends here about as often as not.
    const std::uint64_t no_newline = newlines == 0 ? ~std::uint64_t{0} : 0;
    place.column =
        (place.column & no_newline) + std::popcount(starts & (after_newline | no_newline));
  };
  std::size_t at = 0;
  for (; at + kStride <= count; at += kStride) pass(text.data() + at, ~std::uint64_t{0});
  const std::uint64_t passed = (std::uint64_t{1} << (count - at)) - 1;
  if (at + kStride <= text.size()) {
    pass(text.data() + at, passed);
  } else {
    std::array<char, kStride> padded{};
    text.copy(padded.data(), kStride, at);
    pass(padded.data(), passed);
  }
  return place;
}

// Keiser and Lemire's check of UTF-8: each kind of bad pair of bytes is a bucket of two tables. It
// took 0.7 of the time of comparing the bytes with bounds.
class Utf8Check {
 public:
  HWY_INLINE Utf8Check() : first_(kUtf8Pairs.first), second_(kUtf8Pairs.second) {}

  // Not zero if the byte at `at + 3` cannot follow the three before it.
  HWY_INLINE Vector operator()(const char* at) const {
    const Vector pair = hn::And(first_(at + 2), second_(at + 3));
    // The top bit stays in a lead of three or four bytes, and of four.
    const Vector long_lead = hn::Or(hn::SaturatedSub(load(at + 1), splat(0xE0 - 0x80)),
                                    hn::SaturatedSub(load(at), splat(0xF0 - 0x80)));
    return hn::Xor(pair, hn::And(long_lead, splat(0x80)));
  }

 private:
  Lookup first_;
  Lookup second_;
};

// The vectors find the first byte at fault; the plain decoder finds the start of its sequence,
// and checks both ends of the text.
inline std::size_t valid_prefix(std::string_view text) {
  constexpr std::size_t kBefore = utf8::kMaxSize - 1;
  if (text.size() < 2 * utf8::kMaxSize) return utf8::valid_prefix(text);
  if (const std::size_t head = utf8::valid_prefix(text.substr(0, 2 * kBefore)); head < kBefore) {
    return head;
  }
  const Utf8Check faults_at;
  // Source code and logs are ASCII but for a name here and there.
  constexpr std::size_t kStretch = 4 * kStride;
  std::size_t resume = 0;
  for (; resume + kStretch + kBefore <= text.size(); resume += kStretch) {
    const char* const stretch = text.data() + resume;
    Vector all_bytes = load(stretch + kStretch + kBefore - kLanes);
    for (std::size_t at = 0; at < kStretch + (kLanes < kBefore ? kBefore : 0); at += kLanes) {
      all_bytes = hn::Or(all_bytes, load(stretch + at));
    }
    if (hn::AllFalse(Tag(), above(all_bytes, 0x7F))) continue;
    Vector faults = splat(0);
    // Unrolled, it runs out of registers.
#pragma GCC unroll 1
    for (std::size_t at = 0; at < kStretch; at += kLanes) {
      faults = hn::Or(faults, faults_at(stretch + at));
    }
    if (!hn::AllTrue(Tag(), is(faults, 0))) break;
  }
  const auto breaks = [&](const char* at) HWY_ATTR { return hn::Not(is(faults_at(at), 0)); };
  resume += find_first(text.substr(resume), text.size() - kBefore - resume, breaks);
  while (utf8::is_continuation(text[resume])) --resume;
  return resume + utf8::valid_prefix(text.substr(resume));
}

// Not memcpy, which GCC does in halves of 16 bytes under AVX2.
HWY_INLINE void copy_stride(const char* from, char* to) {
#pragma GCC unroll 4
  for (std::size_t lane = 0; lane < kStride; lane += kLanes) {
    hn::StoreU(load(from + lane), Tag(), reinterpret_cast<std::uint8_t*>(to + lane));
  }
}

// Copies all but the bytes that `is_dropped`, which may look one byte ahead.
template <typename Test>
HWY_INLINE std::size_t copy_without(std::string_view text, char* out, const Test& is_dropped) {
  char* const first = out;
  std::size_t at = 0;
  for (; at + 2 * kStride <= text.size(); at += kStride) {
    const char* const stride = text.data() + at;
    copy_stride(stride, out);
    for (std::uint64_t bits = bits_of(stride, is_dropped); bits != 0; bits &= bits - 1) {
      // What follows a dropped byte is written again, one place earlier.
      const int dropped = std::countr_zero(bits);
      copy_stride(stride + dropped + 1, out + dropped);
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

inline Copied join_lines(std::string_view text, const ByteClass& members, char* out) {
  const Lookup lookup(members.ascii);
  const auto is_other = [&](const char* at) HWY_ATTR { return is(lookup(at), 0); };
  char* const first = out;
  std::size_t at = 0;
  for (; at + 2 * kStride <= text.size(); at += kStride) {
    const char* const stride = text.data() + at;
    copy_stride(stride, out);
    for (std::uint64_t bits = bits_of(stride, is_other); bits != 0; bits &= bits - 1) {
      const std::size_t other = std::countr_zero(bits);
      if (stride[other] != '\n') return {at + other, static_cast<std::size_t>(out - first) + other};
      copy_stride(stride + other + 1, out + other);
      --out;
    }
    out += kStride;
  }
  for (; at < text.size(); ++at) {
    if (text[at] == '\n') continue;
    if (members.ascii.buckets(text[at]) == 0) break;
    *out++ = text[at];
  }
  return {at, static_cast<std::size_t>(out - first)};
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
