// The kernels that find a place. This header is included once for each instruction set.
#if defined(REGMAX_SIMD_FILTER_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_FILTER_KERNELS_INL
#undef REGMAX_SIMD_FILTER_KERNELS_INL
#else
#define REGMAX_SIMD_FILTER_KERNELS_INL
#endif

#include <algorithm>
#include <bit>
#include <type_traits>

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

// Returns the first batch from `at` on in which a place has the probes' bytes, or else the last
// whole one. With these in registers, a search for a rare literal took 0.6 of the time.
template <std::size_t kCount>
HWY_INLINE std::size_t pass_without_bytes(const char* text, std::size_t at, std::size_t places,
                                          std::span<const Probe> probes) {
  for (; at + 2 * kBatchSize <= places; at += kBatchSize) {
    const auto has_byte = [&](const Probe& probe, std::size_t lane) HWY_ATTR {
      return hn::Eq(load(text + probe.offset + at + lane), Table(probe).filling());
    };
    Mask any = hn::Ne(splat(0), splat(0));
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < kBatchSize; lane += kLanes) {
      Mask all = has_byte(probes[0], lane);
#pragma GCC unroll 4
      for (std::size_t i = 1; i < kCount; ++i) all = hn::And(all, has_byte(probes[i], lane));
      any = hn::Or(any, all);
    }
    if (!hn::AllFalse(Tag(), any)) break;
  }
  return at;
}

template <typename Update>
HWY_INLINE std::size_t find_place(std::string_view text, const Probes& probes,
                                  std::uint8_t initial) {
  const auto screening = std::span(probes.list).first(probes.screening);
  const auto others = std::span(probes.list).subspan(probes.screening);
  const std::size_t places = places_in(text, probes);
  const auto is_byte = [](const Probe& probe) { return probe.kind == Probe::Kind::byte; };
  const bool needs_all = std::is_same_v<Update, KeepBuckets>;
  const std::size_t bytes =
      needs_all && std::ranges::all_of(screening, is_byte) ? screening.size() : 0;
  std::size_t at = 0;
  for (; at + kBatchSize <= places; at += kBatchSize) {
    if (bytes == 2) at = pass_without_bytes<2>(text.data(), at, places, screening);
    if (bytes == 3) at = pass_without_bytes<3>(text.data(), at, places, screening);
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
