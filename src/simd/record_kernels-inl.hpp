// The kernel that runs a RecordDfa. This header is included once for each instruction set.
#if defined(REGMAX_SIMD_RECORD_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_RECORD_KERNELS_INL
#undef REGMAX_SIMD_RECORD_KERNELS_INL
#else
#define REGMAX_SIMD_RECORD_KERNELS_INL
#endif

#include <algorithm>

#include "simd/record_dfa.hpp"
#include "simd/stride-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

using Slots = std::array<std::uint16_t, RecordDfa::kSlots>;
inline constexpr Slots kFirstSlots{RecordDfa::kFirstCount, 0, 1};
inline constexpr Slots kSlotIncrements{0xFFFF, 0, 1, 1, 1, 1, 1, 1};

// The slots of one record, and the best rank that they have had.
class Registers {
 public:
#if HWY_TARGET == HWY_SCALAR
  void step(const RecordDfa::Shuffle& shuffle) {
    const Slots before = slots_;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
      const std::uint8_t source = shuffle.bytes[2 * i];
      slots_[i] = static_cast<std::uint16_t>(
          (source == RecordDfa::Shuffle::kZero ? 0 : before[source / 2]) + kSlotIncrements[i]);
    }
    best_ = std::max(
        best_, std::uint32_t{slots_[RecordDfa::kLength]} << 16 | slots_[RecordDfa::kCountdown]);
  }
  [[nodiscard]] std::uint32_t best_rank() const { return best_; }

 private:
  Slots slots_ = kFirstSlots;
  std::uint32_t best_ = 0;
#else
  HWY_INLINE Registers()
      : slots_(hn::LoadU(SlotTag(), kFirstSlots.data())), best_(hn::Zero(RankTag())) {}

  HWY_INLINE void step(const RecordDfa::Shuffle& shuffle) {
    const auto bytes = hn::BitCast(ByteTag(), slots_);
    const auto sources = hn::Load(ByteTag(), shuffle.bytes.data());
#if HWY_TARGET == HWY_WASM
    const auto shuffled = look_up(bytes, sources);
#else
    const auto shuffled = hn::TableLookupBytesOr0(bytes, sources);
#endif
    slots_ =
        hn::Add(hn::BitCast(SlotTag(), shuffled), hn::LoadU(SlotTag(), kSlotIncrements.data()));
    best_ = hn::Max(best_, hn::BitCast(RankTag(), slots_));
  }
  [[nodiscard]] HWY_INLINE std::uint32_t best_rank() const { return hn::GetLane(best_); }

 private:
  using ByteTag = hn::Full128<std::uint8_t>;
  using SlotTag = hn::Full128<std::uint16_t>;
  using RankTag = hn::Full128<std::uint32_t>;

  hn::Vec<SlotTag> slots_;
  hn::Vec<RankTag> best_;
#endif
};

inline RecordDfa::Outcomes walk_records(const RecordDfa::Texts& texts, std::size_t size,
                                        const RecordDfa& dfa) {
  const std::uint32_t* const next_rows = dfa.next_rows.data();
  const RecordDfa::Shuffle* const shuffles = dfa.shuffles.data();
  // Not a std::array, whose constructor GCC compiles without NEON's target.
  Registers registers[RecordDfa::kRecordsAtOnce];
  std::array<std::size_t, RecordDfa::kRecordsAtOnce> rows{};
  rows.fill(dfa.first_row);
  for (std::size_t at = 0; at < size; ++at) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const std::size_t index = rows[i] + dfa.symbols[static_cast<std::uint8_t>(texts[i][at])];
      registers[i].step(shuffles[index]);
      rows[i] = next_rows[index];
    }
  }
  RecordDfa::Outcomes outcomes{};
#pragma GCC unroll 4
  for (std::size_t i = 0; i < rows.size(); ++i) {
    outcomes[i] = {static_cast<std::uint32_t>(rows[i]), registers[i].best_rank()};
  }
  return outcomes;
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
