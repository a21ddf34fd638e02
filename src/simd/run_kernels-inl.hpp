// The kernel that finds a run of places. This header is included once for each instruction set.
#if defined(REGMAX_SIMD_RUN_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_RUN_KERNELS_INL
#undef REGMAX_SIMD_RUN_KERNELS_INL
#else
#define REGMAX_SIMD_RUN_KERNELS_INL
#endif

#include <algorithm>
#include <bit>
#include <cstring>

#include "simd/batch-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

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
    if (count_ < kStride) {
      std::uint64_t starts = bits;
#pragma GCC unroll 6
      for (const std::size_t shift : shifts_) starts &= starts >> shift;
      if (starts != 0) {
        start_ = at + std::countr_zero(starts);
        return true;
      }
    }
    start_ = at + kStride - std::countl_one(bits);
    return false;
  }

  // Otherwise it gives the start of the ones that reach the end of the bits taken.
  [[nodiscard]] std::size_t start() const { return start_; }
  void restart(std::size_t at) { start_ = at; }

 private:
  std::size_t count_;
  std::array<std::size_t, 6> shifts_{};
  std::size_t start_ = 0;
};

// A bit for each place of a chunk of text, set where it fails. Storing the bits, and looking at
// them with vectors, took 0.6 of the time of giving each word of them to a RunFinder.
class Failures {
 public:
  static constexpr std::size_t kMaxSize = 2048;

  // `size` is a multiple of kBatchSize.
  HWY_INLINE Failures(const char* first, std::size_t size, std::span<const Probe> probes)
      : size_(size) {
    for (std::size_t at = 0; at < size; at += kBatchSize) {
      Batch<KeepBuckets> batch(first + at, 0xFF);
      batch.apply(probes);
      batch.store_failures(bytes_.data() + at / 8);
    }
    std::memset(bytes_.data() + size / 8, 0xFF, kPadding);
  }

  // Gives the finder the chunk, which starts at the place `at`, and says if the run was found.
  HWY_INLINE bool show_to(RunFinder& finder, std::size_t count, std::size_t at) const {
    std::size_t from = 0;
    if (size_ > kBatchSize && !may_hold_run(count)) {
      // Only the runs at its ends matter.
      do {
        if (finder.take(~word(from), at + from)) return true;
        from += kStride;
      } while (from < size_ && word(from - kStride) == 0);
      std::size_t last = size_ - kStride;
      while (last > from && word(last) == 0) last -= kStride;
      if (last > from) finder.restart(at + (from = last));
    }
    for (; from < size_; from += kStride) {
      if (finder.take(~word(from), at + from)) return true;
    }
    return false;
  }

  // Of the kStride places from `from` on.
  [[nodiscard]] HWY_INLINE std::uint64_t word(std::size_t from) const {
    std::uint64_t bits = 0;
    std::memcpy(&bits, bytes_.data() + from / 8, sizeof(bits));
    return bits;
  }

 private:
  static constexpr std::size_t kMaxZeroBytes = 12;
  static constexpr std::size_t kPadding = kLanes + kMaxZeroBytes;

  static constexpr std::size_t kMaxShortRun = 14;

  // A short run lies within a 64-bit word that starts at a multiple of 32 bits.
  [[nodiscard]] HWY_INLINE bool holds_short_run([[maybe_unused]] std::size_t count) const {
#if HWY_TARGET == HWY_SCALAR
    return true;
#else
    const hn::Repartition<std::uint64_t, Tag> words;
    auto found = hn::Zero(words);
    for (std::size_t at = 0; at < size_ / 8; at += kLanes) {
      auto starts = hn::Not(hn::BitCast(words, load(&bytes_[at])));
      auto later_starts = hn::Not(hn::BitCast(words, load(&bytes_[at + 4])));
      for (std::size_t covered = 1; covered < count; covered *= 2) {
        const auto shift = static_cast<int>(std::min(covered, count - covered));
        starts = hn::And(starts, hn::ShiftRightSame(starts, shift));
        later_starts = hn::And(later_starts, hn::ShiftRightSame(later_starts, shift));
      }
      found = hn::Or(found, hn::Or(starts, later_starts));
    }
    return !hn::AllTrue(Tag(), hn::Eq(hn::BitCast(Tag(), found), splat(0)));
#endif
  }

  // However a longer run lies, it covers some whole bytes of bits.
  [[nodiscard]] HWY_INLINE bool may_hold_run(std::size_t count) const {
    if (count <= kMaxShortRun) return holds_short_run(count);
    const std::size_t zero_bytes = std::min((count - 7) / 8, kMaxZeroBytes);
    Mask found = hn::Ne(splat(0), splat(0));
    for (std::size_t at = 0; at < size_ / 8; at += kLanes) {
      Vector bits = splat(0);
      for (std::size_t i = 0; i < zero_bytes; ++i) bits = hn::Or(bits, load(&bytes_[at + i]));
      found = hn::Or(found, hn::Eq(bits, splat(0)));
    }
    return !hn::AllFalse(Tag(), found);
  }

  std::size_t size_;
  std::array<char, kMaxSize / 8 + kPadding> bytes_;
};

// A run of `step + kLanes - 1` places holds one of any vectors that start `step` apart. Returns the
// place, from `start` on, before which these show that no such run starts.
HWY_INLINE std::size_t pass_by_samples(const char* text, std::size_t start, std::size_t places,
                                       std::span<const Probe> probes, std::size_t step) {
  for (; start + kBatchVectors * step + kLanes <= places; start += kBatchVectors * step) {
    Batch<KeepBuckets> samples(text + start + step - 1, 0xFF, step);
    samples.apply(probes);
    if (samples.any_vector_passes_whole()) break;
  }
  return start;
}

// The same with whole batches, which fail also where few places do, as at the ends of lines.
HWY_INLINE std::size_t pass_by_wide_samples(const char* text, std::size_t start, std::size_t places,
                                            std::span<const Probe> probes, std::size_t step) {
  for (; start + step + kBatchSize <= places; start += step) {
    Batch<KeepBuckets> sample(text + start + step - 1, 0xFF);
    sample.apply(probes);
    if (sample.all_pass()) break;
  }
  return start;
}

inline std::size_t find_run(std::string_view text, const Probes& probes, std::size_t count) {
  // A wider step would leave more of the text's end to be read whole.
  constexpr std::size_t kMaxStep = 512;
  const std::size_t step = std::min(count - std::min(count, kLanes - 1), kMaxStep);
  const std::size_t wide_step = std::min(count - std::min(count, kBatchSize - 1), kMaxStep);
  const bool samples = 4 * step >= 3 * kLanes;
  const std::size_t places = places_in(text, probes);

  RunFinder finder(count);
  std::size_t at = 0;
  // Chunks start small, in case the run is near, and again after samples have done well.
  for (std::size_t chunk = kBatchSize; at + kBatchSize <= places;
       chunk = std::min(2 * chunk, Failures::kMaxSize)) {
    if (samples && at - finder.start() < step) {
      std::size_t start = pass_by_samples(text.data(), finder.start(), places, probes.list, step);
      if (4 * wide_step >= 3 * kBatchSize) {
        start = pass_by_wide_samples(text.data(), start, places, probes.list, wide_step);
      }
      if (start > at + chunk) chunk = std::bit_ceil(kBatchVectors * step);
      if (start > at) finder.restart(at = start);
    }
    const std::size_t size = std::min({chunk, Failures::kMaxSize, places - at}) & ~(kBatchSize - 1);
    if (Failures(text.data() + at, size, probes.list).show_to(finder, count, at)) {
      return finder.start();
    }
    at += size;
  }
  // Ones past the end keep the last run open.
  const Failures last(PaddedEnd(text.substr(at)).data(), kBatchSize, probes.list);
  for (std::size_t from = 0; at + from < places; from += kStride) {
    const std::size_t inside = places - at - from;
    const std::uint64_t beyond = inside < kStride ? ~std::uint64_t{0} << inside : 0;
    if (finder.take(~last.word(from) | beyond, at + from)) break;
  }
  return finder.start();
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
