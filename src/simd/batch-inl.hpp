// Probes are applied to a batch of vectors at a time, so that their number and kinds can be left to
// run time: the loop over them costs little beside the work in it. This header is included once for
// each instruction set.
#if defined(REGMAX_SIMD_BATCH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_BATCH_INL
#undef REGMAX_SIMD_BATCH_INL
#else
#define REGMAX_SIMD_BATCH_INL
#endif

#include <algorithm>
#include <bit>
#include <cstring>

#include "simd/stride-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

inline constexpr std::size_t kBatchVectors = std::max<std::size_t>(4, kStride / kLanes);
inline constexpr std::size_t kBatchSize = kBatchVectors * kLanes;

// A probe's table in a register.
class Table {
 public:
#if HWY_TARGET == HWY_SCALAR
  explicit Table(const Probe& probe) : entries_(probe.table.data()) {}

  HWY_INLINE Vector operator[](Vector index) const { return splat(entries_[hn::GetLane(index)]); }
  [[nodiscard]] HWY_INLINE Vector filling() const { return splat(entries_[0]); }

 private:
  const std::uint8_t* entries_;
#else
  HWY_INLINE explicit Table(const Probe& probe)
      : entries_(hn::LoadDup128(Tag(), probe.table.data())) {}

  HWY_INLINE Vector operator[](Vector index) const { return look_up(entries_, index); }
  [[nodiscard]] HWY_INLINE Vector filling() const { return entries_; }

 private:
  Vector entries_;
#endif
};

// How a probe's result changes a place's byte.
struct KeepBuckets {
  HWY_INLINE Vector operator()(Vector left, Vector result) const { return hn::And(left, result); }
};
struct SpendFailures {
  HWY_INLINE Vector operator()(Vector left, Vector result) const {
    return hn::SaturatedSub(left, result);
  }
};

// A byte for each of kBatchSize places, which pass while it is not zero.
template <typename Update>
class Batch {
 public:
  // The vectors of places start `spacing` apart.
  HWY_INLINE Batch(const char* first, std::uint8_t initial, std::size_t spacing = kLanes)
      : first_(first), spacing_(spacing) {
#pragma GCC unroll 4
    for (Vector& vector : left_) vector = splat(initial);
  }

  HWY_INLINE void apply(std::span<const Probe> probes) {
    for (const Probe& probe : probes) {
      const Table table(probe);
      if (probe.kind == Probe::Kind::low_nibble) {
        update(probe, [&](Vector bytes) HWY_ATTR { return table[hn::And(bytes, splat(15))]; });
      } else if (probe.kind == Probe::Kind::high_nibble) {
        update(probe, [&](Vector bytes) HWY_ATTR { return table[hn::ShiftRight<4>(bytes)]; });
      } else {
        update(probe, [&](Vector bytes) HWY_ATTR {
          return hn::VecFromMask(Tag(), hn::Eq(bytes, table.filling()));
        });
      }
    }
  }

  [[nodiscard]] HWY_INLINE bool any_passes() const {
    Vector any = left_[0];
#pragma GCC unroll 4
    for (const Vector& vector : left_) any = hn::Or(any, vector);
    return !hn::AllTrue(Tag(), hn::Eq(any, splat(0)));
  }

  [[nodiscard]] HWY_INLINE bool all_pass() const {
    Vector least = left_[0];
#pragma GCC unroll 4
    for (const Vector& vector : left_) least = hn::Min(least, vector);
    return hn::AllFalse(Tag(), hn::Eq(least, splat(0)));
  }

  [[nodiscard]] HWY_INLINE bool any_vector_passes_whole() const {
    bool any = false;
#pragma GCC unroll 4
    for (const Vector& vector : left_) any |= hn::AllFalse(Tag(), hn::Eq(vector, splat(0)));
    return any;
  }

  // Bit i tells whether the place `from + i` passes. `from` is a multiple of kStride.
  [[nodiscard]] HWY_INLINE std::uint64_t bits(std::size_t from) const {
    std::uint64_t failing = 0;
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < kStride; lane += kLanes) {
      failing |= bits_of(hn::Eq(left_[(from + lane) / kLanes], splat(0))) << lane;
    }
    return ~failing;
  }

  // Writes a bit for each place, set where it fails.
  HWY_INLINE void store_failures(char* out) const {
    constexpr std::size_t kPlaces = kLanes < 8 ? kStride : kLanes;
#pragma GCC unroll 4
    for (std::size_t from = 0; from < kBatchSize; from += kPlaces) {
      const std::uint64_t failing =
          kLanes < 8 ? ~bits(from) : bits_of(hn::Eq(left_[from / kLanes], splat(0)));
      std::memcpy(out + from / 8, &failing, kPlaces / 8);
    }
  }

 private:
  template <typename Result>
  HWY_INLINE void update(const Probe& probe, const Result& result) {
    const char* const bytes = first_ + probe.offset;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kBatchVectors; ++i) {
      left_[i] = Update()(left_[i], result(load(bytes + i * spacing_)));
    }
  }

  const char* first_;
  std::size_t spacing_;
  // Not a std::array, whose constructor GCC compiles without NEON's target.
  Vector left_[kBatchVectors];
};

// The end of a text, with room after it for one batch.
class PaddedEnd {
 public:
  explicit PaddedEnd(std::string_view rest) { rest.copy(bytes_.data(), bytes_.size()); }

  [[nodiscard]] const char* data() const { return bytes_.data(); }

 private:
  std::array<char, kBatchSize + kMaxProbeWidth> bytes_{};
};

// How many places of the text the probes fit in.
inline std::size_t places_in(std::string_view text, const Probes& probes) {
  return text.size() - std::min(text.size(), probes.width - 1);
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
