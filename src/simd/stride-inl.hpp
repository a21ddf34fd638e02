// Every kernel walks its text in strides of 64 bytes, whatever the vector's width, and turns each
// stride into one bit a byte. This header is included once for each instruction set.
#if defined(REGMAX_SIMD_STRIDE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_STRIDE_INL
#undef REGMAX_SIMD_STRIDE_INL
#else
#define REGMAX_SIMD_STRIDE_INL
#endif

#include <hwy/highway.h>

#include <cstring>

#include "simd/kernels.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline constexpr std::size_t kStride = 64;
using Tag = hn::CappedTag<std::uint8_t, kStride>;
using Vector = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;
inline constexpr std::size_t kLanes = hn::MaxLanes(Tag());

HWY_INLINE Vector load(const char* bytes) {
  return hn::LoadU(Tag(), reinterpret_cast<const std::uint8_t*>(bytes));
}

HWY_INLINE Vector splat(std::uint8_t byte) { return hn::Set(Tag(), byte); }

// Highway 1.0 emulates the next two operations in WebAssembly, although each is one instruction.

// A bit for each lane.
HWY_INLINE std::uint64_t bits_of(Mask mask) {
#if HWY_TARGET == HWY_WASM
  return wasm_i8x16_bitmask(mask.raw);
#else
  std::uint64_t bits = 0;
  hn::StoreMaskBits(Tag(), mask, reinterpret_cast<std::uint8_t*>(&bits));
  return bits;
#endif
}

// For each index from 0 to 15, that byte of the table.
HWY_INLINE Vector look_up(Vector table, Vector indices) {
#if HWY_TARGET == HWY_WASM
  return Vector{wasm_i8x16_swizzle(table.raw, indices.raw)};
#else
  return hn::TableLookupBytes(table, indices);
#endif
}

// Bit i is what `test` says of the byte at `stride + i`.
template <typename Test>
HWY_INLINE std::uint64_t bits_of(const char* stride, const Test& test) {
  std::uint64_t bits = 0;
#pragma GCC unroll 4
  for (std::size_t lane = 0; lane < kStride; lane += kLanes) {
    bits |= bits_of(test(stride + lane)) << lane;
  }
  return bits;
}

// The same for the last `count` < 64 positions of a text; `test` may read all of `rest`, and zeros
// after it.
template <typename Test>
HWY_INLINE std::uint64_t last_bits_of(std::string_view rest, std::size_t count, const Test& test) {
  std::array<char, 2 * kStride> padded{};
  rest.copy(padded.data(), padded.size());
  return bits_of(padded.data(), test) & ((std::uint64_t{1} << count) - 1);
}

// The first of the text's first `count` positions that passes `test`, or `count`.
template <typename Test>
HWY_INLINE std::size_t find_first(std::string_view text, std::size_t count, const Test& test) {
  std::size_t at = 0;
  for (; at + kStride <= count; at += kStride) {
    const std::uint64_t bits = bits_of(text.data() + at, test);
    if (bits != 0) return at + std::countr_zero(bits);
  }
  const std::uint64_t bits = last_bits_of(text.substr(at), count - at, test);
  return bits != 0 ? at + std::countr_zero(bits) : count;
}

// A NibbleTable in registers.
class Lookup {
 public:
#if HWY_TARGET == HWY_SCALAR
  explicit Lookup(const NibbleTable& table) : table_(table) {}

  HWY_INLINE Vector operator()(const char* bytes) const { return splat(table_.buckets(*bytes)); }

 private:
  NibbleTable table_;
#else
  HWY_INLINE explicit Lookup(const NibbleTable& table)
      : low_(hn::LoadDup128(Tag(), table.low.data())),
        high_(hn::LoadDup128(Tag(), table.high.data())) {}

  HWY_INLINE Vector operator()(const char* bytes) const {
    const Vector vector = load(bytes);
    return hn::And(look_up(low_, hn::And(vector, splat(15))),
                   look_up(high_, hn::ShiftRight<4>(vector)));
  }

 private:
  Vector low_;
  Vector high_;
#endif
};

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
