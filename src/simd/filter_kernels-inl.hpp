// The kernels of the search. This header is included once for each instruction set.
#if defined(REGMAX_SIMD_FILTER_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_FILTER_KERNELS_INL
#undef REGMAX_SIMD_FILTER_KERNELS_INL
#else
#define REGMAX_SIMD_FILTER_KERNELS_INL
#endif

#include <algorithm>
#include <bit>

#include "simd/stride-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

HWY_INLINE Mask in_a_bucket(Vector buckets) { return hn::Ne(buckets, splat(0)); }

// A Probe in registers.
class Comparison {
 public:
  HWY_INLINE explicit Comparison(const Probe& probe)
      : offset_(probe.offset), mask_(splat(probe.mask)), value_(splat(probe.value)) {}

  // Zero where the probe holds.
  HWY_INLINE Vector operator()(const char* at) const {
    return hn::Xor(hn::And(load(at + offset_), mask_), value_);
  }

 private:
  std::size_t offset_;
  Vector mask_;
  Vector value_;
};

inline std::size_t find_probes(std::string_view text, std::span<const Probe> probes) {
  static_assert(kFewProbes == 3 && kMaxProbes == 6);
  if (text.size() <= probes.back().offset) return 0;
  const std::size_t places = text.size() - probes.back().offset;
  const auto probe = [&](std::size_t index) { return probes[std::min(index, probes.size() - 1)]; };
  const Comparison first(probe(0));
  const Comparison second(probe(1));
  const Comparison third(probe(2));
  if (probes.size() <= kFewProbes) {
    return find_first(text, places, [&](const char* at) HWY_ATTR {
      return hn::Eq(hn::Or3(first(at), second(at), third(at)), splat(0));
    });
  }
  const Comparison fourth(probe(3));
  const Comparison fifth(probe(4));
  const Comparison sixth(probe(5));
  return find_first(text, places, [&](const char* at) HWY_ATTR {
    return hn::Eq(hn::Or(hn::Or3(first(at), second(at), third(at)),
                         hn::Or3(fourth(at), fifth(at), sixth(at))),
                  splat(0));
  });
}

inline std::size_t find_gram(std::string_view text, const GramTable<kGramSize>& table) {
  if (text.size() < kGramSize) return 0;
  const Lookup first(table[0]);
  const Lookup second(table[1]);
  const Lookup third(table[2]);
  const Lookup fourth(table[3]);
  return find_first(text, text.size() - kGramSize + 1, [&](const char* at) HWY_ATTR {
    return in_a_bucket(
        hn::And(hn::And(first(at), second(at + 1)), hn::And(third(at + 2), fourth(at + 3))));
  });
}

// Finds `count` adjacent ones in a stream of bits.
class RunFinder {
 public:
  explicit RunFinder(std::size_t count) : count_(count) {
    // ANDing with a shifted copy at most doubles the run that a bit stands for.
    std::size_t covered = 1;
    for (std::size_t& shift : shifts_) {
      shift = std::min(covered, std::min(count, kStride) - covered);
      covered += shift;
    }
  }

  // Takes the bits from `at` on. If the run ends among them, `start` then gives its start.
  HWY_INLINE bool take(std::uint64_t bits, std::size_t at) {
    if (at + std::countr_one(bits) - start_ >= count_) return true;
    if (bits == ~std::uint64_t{0}) return false;
    std::uint64_t starts = bits;
#pragma GCC unroll 6
    for (const std::size_t shift : shifts_) starts &= starts >> shift;
    if (starts != 0) {
      start_ = at + std::countr_zero(starts);
      return true;
    }
    start_ = at + kStride - std::countl_one(bits);
    return false;
  }

  // Otherwise it gives the start of the ones that reach the end of the bits taken.
  [[nodiscard]] std::size_t start() const { return start_; }

 private:
  std::size_t count_;
  std::array<std::size_t, 6> shifts_{};
  std::size_t start_ = 0;
};

inline std::size_t find_pair_run(std::string_view text, const PairTable& table, std::size_t count) {
  if (text.empty()) return 0;
  const Lookup bytes(table.bytes);
  const Lookup first(table.pairs[0]);
  const Lookup second(table.pairs[1]);
  const auto is_pair = [&](const char* at) HWY_ATTR {
    return hn::And(in_a_bucket(bytes(at)), in_a_bucket(hn::And(first(at), second(at + 1))));
  };
  RunFinder finder(count);
  const std::size_t pairs = text.size() - 1;
  std::size_t at = 0;
  for (; at + kStride <= pairs; at += kStride) {
    if (finder.take(bits_of(text.data() + at, is_pair), at)) return finder.start();
  }
  // Ones past the end keep the last run open.
  finder.take(
      last_bits_of(text.substr(at), pairs - at, is_pair) | ~std::uint64_t{0} << (pairs - at), at);
  return finder.start();
}

inline std::size_t span(std::string_view text, const ByteClass& members) {
  const Lookup ascii(members.ascii);
  const Vector non_ascii = splat(members.has_non_ascii ? 0x80 : 0);
  return find_first(text, text.size(), [&](const char* at) HWY_ATTR {
    return hn::Eq(hn::Or(ascii(at), hn::And(load(at), non_ascii)), splat(0));
  });
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
