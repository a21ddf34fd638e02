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

inline constexpr RecordDfa::Slots kSlotIncrements{0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};

class Ages {
 public:
#if HWY_TARGET == HWY_SCALAR
  // Returns the step's result.
  std::uint8_t take(const RecordDfa::Step& step) {
    const RecordDfa::Slots before = slots_;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
      const std::uint8_t source = step.sources[i];
      const int taken = source == RecordDfa::Step::kZero ? 0 : before[source];
      slots_[i] = static_cast<std::uint8_t>(std::min(taken + kSlotIncrements[i], 0xFF));
    }
    return slots_[RecordDfa::kResult];
  }

 private:
  RecordDfa::Slots slots_ = RecordDfa::kFirstSlots;
#else
  HWY_INLINE Ages() : slots_(hn::LoadU(SlotTag(), RecordDfa::kFirstSlots.data())) {}

  HWY_INLINE std::uint8_t take(const RecordDfa::Step& step) {
    const auto sources = hn::Load(SlotTag(), step.sources.data());
#if HWY_TARGET == HWY_WASM
    const auto taken = look_up(slots_, sources);
#else
    const auto taken = hn::TableLookupBytesOr0(slots_, sources);
#endif
    slots_ = hn::SaturatedAdd(taken, hn::LoadU(SlotTag(), kSlotIncrements.data()));
    return hn::GetLane(taken);
  }

 private:
  using SlotTag = hn::Full128<std::uint8_t>;

  hn::Vec<SlotTag> slots_;
#endif
};

inline void walk_records(const char* text, RecordDfa::Starts starts, std::size_t size,
                         const RecordDfa& dfa, std::uint8_t* results) {
  // Not a std::array, whose constructor GCC compiles without NEON's target.
  Ages ages[RecordDfa::kStretches];
  std::array<const RecordDfa::Step*, RecordDfa::kStretches> rows{};
  rows.fill(dfa.first_row);
  for (const char* const end = text + size; text != end; ++text, ++results) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const RecordDfa::Step& step =
          rows[i][dfa.symbols[static_cast<std::uint8_t>(text[starts[i]])]];
      rows[i] = step.next;
      results[starts[i]] = ages[i].take(step);
    }
  }
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
