// The kernels that find a place. This header is included once for each instruction set.
#if defined(REGMAX_SIMD_FILTER_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_FILTER_KERNELS_INL
#undef REGMAX_SIMD_FILTER_KERNELS_INL
#else
#define REGMAX_SIMD_FILTER_KERNELS_INL
#endif

#include <algorithm>
#include <bit>

#include "simd/batch-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

// The first place of the batch at `first` that passes, or kBatchSize.
template <typename Update>
HWY_INLINE std::size_t first_in_batch(const char* first, std::span<const Probe> screening,
                                      std::span<const Probe> others, std::uint8_t initial) {
  Batch<Update> batch(first, initial);
  batch.apply(screening);
  if (HWY_LIKELY(!batch.any_passes())) return kBatchSize;
  batch.apply(others);
#pragma GCC unroll 4
  for (std::size_t from = 0; from < kBatchSize; from += kStride) {
    if (const std::uint64_t bits = batch.bits(from)) return from + std::countr_zero(bits);
  }
  return kBatchSize;
}

template <typename Update>
HWY_INLINE std::size_t find_place(std::string_view text, const Probes& probes,
                                  std::uint8_t initial) {
  const auto screening = std::span(probes.list).first(probes.screening);
  const auto others = std::span(probes.list).subspan(probes.screening);
  const std::size_t places = places_in(text, probes);
  std::size_t at = 0;
  for (; at + kBatchSize <= places; at += kBatchSize) {
    const std::size_t found = first_in_batch<Update>(text.data() + at, screening, others, initial);
    if (found < kBatchSize) return at + found;
  }
  if (at == places) return places;
  const PaddedEnd end(text.substr(at));
  return std::min(at + first_in_batch<Update>(end.data(), screening, others, initial), places);
}

inline std::size_t find_probes(std::string_view text, const Probes& probes) {
  return find_place<KeepBuckets>(text, probes, 0xFF);
}

inline std::size_t find_few_failures(std::string_view text, const Probes& probes,
                                     std::size_t limit) {
  return find_place<SpendFailures>(text, probes, static_cast<std::uint8_t>(limit + 1));
}

inline std::size_t span(std::string_view text, const ByteClass& members) {
  // The table gives nothing for a byte beyond ASCII, so it is made to list the side without them.
  if (!members.has_non_ascii) {
    const Lookup is_member(members.ascii);
    return find_first(text, text.size(),
                      [&](const char* at) HWY_ATTR { return hn::Eq(is_member(at), splat(0)); });
  }
  NibbleTable others = members.ascii;
  for (std::uint8_t& buckets : others.low) buckets = static_cast<std::uint8_t>(~buckets);
  const Lookup is_other(others);
  return find_first(text, text.size(),
                    [&](const char* at) HWY_ATTR { return hn::Ne(is_other(at), splat(0)); });
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
