// The kernels of a search with a penalty. Each lane of a vector reads a stretch of the text of its
// own, so one instruction updates a state in all of them, whatever the automaton's shape. This
// header is included once for each instruction set.
#if defined(REGMAX_SIMD_SCORE_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef REGMAX_SIMD_SCORE_KERNELS_INL
#undef REGMAX_SIMD_SCORE_KERNELS_INL
#else
#define REGMAX_SIMD_SCORE_KERNELS_INL
#endif

#include <algorithm>
#include <cstring>
#include <utility>

#include "base/cancel.hpp"
#include "simd/score_lanes.hpp"
#include "simd/stride-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace regmax::simd::HWY_NAMESPACE {

// Each state waits for the one before it, so two vectors of lanes take turns.
inline constexpr std::size_t kGroups = 2;
inline constexpr std::size_t kStretches = kGroups * kLanes;
inline constexpr std::size_t kTile = ScoreLanes::kTile;

// kTile bytes of each stretch. In a group, they lie stretch by stretch, or once it is transposed,
// in rows that have one byte of each stretch.
class Tile {
 public:
  HWY_INLINE std::uint8_t* stretch(std::size_t index) {
    if constexpr (kLanes == 1) return row(index, 0);
    return row(index / kLanes, index % kTile) + index % kLanes / kTile * kTile;
  }
  HWY_INLINE std::uint8_t* row(std::size_t group, std::size_t index) {
    return bytes_ + (group * kTile + index) * kLanes;
  }

  // Four perfect shuffles transpose 16 by 16 bytes, in each 128-bit block of the vectors.
  HWY_INLINE void transpose() {
#if HWY_TARGET != HWY_SCALAR
    for (std::size_t group = 0; group < kGroups; ++group) {
      Vector rows[kTile];
      Vector shuffled[kTile];
#pragma GCC unroll 16
      for (std::size_t i = 0; i < kTile; ++i) rows[i] = hn::Load(Tag(), row(group, i));
      shuffle(rows, shuffled);
      shuffle(shuffled, rows);
      shuffle(rows, shuffled);
      shuffle(shuffled, rows);
#pragma GCC unroll 16
      for (std::size_t i = 0; i < kTile; ++i) hn::Store(rows[i], Tag(), row(group, i));
    }
#endif
  }

 private:
#if HWY_TARGET != HWY_SCALAR
  static HWY_INLINE void shuffle(const Vector* from, Vector* to) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kTile / 2; ++i) {
      to[2 * i] = hn::InterleaveLower(Tag(), from[i], from[i + kTile / 2]);
      to[2 * i + 1] = hn::InterleaveUpper(Tag(), from[i], from[i + kTile / 2]);
    }
  }
#endif

  alignas(64) std::uint8_t bytes_[kStretches * kTile];
};

// The values of all states in all lanes, between two bytes of the text.
template <typename Value>
class LaneScores {
 public:
  LaneScores(const ScoreLanes& automaton, ScoreScratch& scratch) : automaton_(&automaton) {
    const std::size_t states = automaton.states.size();
    const std::size_t rows = 2 * states + automaton.sets.size();
    scratch.lines.resize(rows * kRowSize * sizeof(Value) / sizeof(ScoreScratch::Line) + 1);
    values_ = reinterpret_cast<Value*>(scratch.lines.data());
    previous_ = values_ + states * kRowSize;
    gains_ = previous_ + states * kRowSize;
    for (std::size_t state = 0; state < states; ++state) {
      for (std::size_t way = 0; way < kWays; ++way) {
        put(values_, state, way, all(automaton.states[state].initial));
      }
    }
  }

  // Moves back over the bytes in a row of the transposed tile.
  HWY_INLINE void read(Tile& tile, std::size_t row) {
    std::swap(values_, previous_);
    Vector separators[kGroups];
    for (std::size_t group = 0; group < kGroups; ++group) {
      const Vector bytes = hn::Load(Tag(), tile.row(group, row));
      const Vector separator = splat(static_cast<std::uint8_t>(automaton_->separator));
      separators[group] = hn::VecFromMask(Tag(), hn::Eq(bytes, separator));
    }
    look_up_gains(tile, row);
    for (const std::uint32_t head : automaton_->loop_heads) {
      for (std::size_t way = 0; way < kWays; ++way) put(values_, head, way, all(0));
    }
    sweep();
    while (!automaton_->loop_heads.empty() && sweep_deletions()) {
    }
    if (!hn::AllTrue(Tag(), hn::Eq(hn::Or(separators[0], separators[1]), splat(0)))) {
      end_records(separators);
    }
  }

  // Writes each lane's result to a row of the tile, and returns the bits that any of them has.
  HWY_INLINE Vector write_results(Tile& tile, std::size_t row) const {
    Values best[kWays];
    for (Values& values : best) values = all(0);
    for (const std::uint32_t state : automaton_->starts) {
      for (std::size_t way = 0; way < kWays; ++way) {
        best[way] = hn::Max(best[way], get(values_, state, way));
      }
    }
    for (Values& values : best) values = hn::SaturatedSub(values, all(automaton_->base));
    Vector any = splat(0);
    for (std::size_t group = 0; group < kGroups; ++group) {
      const Vector results = narrowed(best + group * kParts);
      hn::Store(results, Tag(), tile.row(group, row));
      any = hn::Or(any, results);
    }
    return any;
  }

 private:
  using Step = ScoreLanes::Step;
  // A group's values fill so many vectors. Of two, the first has the even lanes.
  static constexpr std::size_t kParts = kLanes == 1 ? 1 : sizeof(Value);
  static constexpr std::size_t kWays = kGroups * kParts;
  static constexpr std::size_t kRowSize = kStretches;
  using ValueTag = hn::CappedTag<Value, kLanes / kParts>;
  using Values = hn::Vec<ValueTag>;

  static HWY_INLINE Values all(unsigned value) {
    return hn::Set(ValueTag(), static_cast<Value>(value));
  }
  static HWY_INLINE Values get(const Value* rows, std::size_t row, std::size_t way) {
    return hn::Load(ValueTag(), rows + row * kRowSize + way * (kLanes / kParts));
  }
  static HWY_INLINE void put(Value* rows, std::size_t row, std::size_t way, Values values) {
    hn::Store(values, ValueTag(), rows + row * kRowSize + way * (kLanes / kParts));
  }

#if HWY_TARGET == HWY_SCALAR
  static HWY_INLINE Values widened(Vector bytes, std::size_t /*part*/) {
    return all(hn::GetLane(bytes));
  }
  static HWY_INLINE Vector narrowed(const Values* parts) {
    return splat(static_cast<std::uint8_t>(hn::GetLane(hn::Min(parts[0], all(0xFF)))));
  }
  static HWY_INLINE Vector buckets(const NibbleTable& set, Vector bytes) {
    return splat(set.buckets(static_cast<char>(hn::GetLane(bytes))));
  }
#else
  static HWY_INLINE Values widened(Vector bytes, [[maybe_unused]] std::size_t part) {
    const Values values = hn::BitCast(ValueTag(), bytes);
    if constexpr (kParts == 2) {
      return part == 0 ? hn::And(values, all(0xFF)) : hn::ShiftRight<8>(values);
    }
    return values;
  }
  static HWY_INLINE Vector narrowed(const Values* parts) {
    if constexpr (kParts == 2) {
      const Values odd = hn::ShiftLeft<8>(hn::Min(parts[1], all(0xFF)));
      return hn::BitCast(Tag(), hn::Or(hn::Min(parts[0], all(0xFF)), odd));
    }
    return hn::BitCast(Tag(), parts[0]);
  }
  static HWY_INLINE Vector buckets(const NibbleTable& set, Vector bytes) {
    const Vector low = hn::LoadDup128(Tag(), set.low.data());
    const Vector high = hn::LoadDup128(Tag(), set.high.data());
    return hn::And(look_up(low, hn::And(bytes, splat(15))),
                   look_up(high, hn::ShiftRight<4>(bytes)));
  }
#endif

  // Every step pays the penalty, so a byte of a state's set gains that and one more.
  HWY_INLINE void look_up_gains(Tile& tile, std::size_t row) {
    const Vector gain = splat(static_cast<std::uint8_t>(automaton_->penalty + 1));
    const Vector bytes[kGroups] = {hn::Load(Tag(), tile.row(0, row)),
                                   hn::Load(Tag(), tile.row(1, row))};
    Value* gains = gains_;
    for (const NibbleTable& set : automaton_->sets) {
      for (std::size_t group = 0; group < kGroups; ++group) {
        const Vector gained =
            hn::IfThenZeroElse(hn::Eq(buckets(set, bytes[group]), splat(0)), gain);
        for (std::size_t part = 0; part < kParts; ++part) {
          put(gains, 0, group * kParts + part, widened(gained, part));
        }
      }
      gains += kRowSize;
    }
  }

  HWY_INLINE void sweep() {
    const Values penalty = all(automaton_->penalty);
    std::size_t state = 0;
    for (const Step step : automaton_->steps) {
      if (step.kind == Step::Kind::chain) {
        sweep_chain(state, step, penalty);
      } else if (step.kind == Step::Kind::split) {
        for (std::size_t way = 0; way < kWays; ++way) put(values_, state, way, either(step, way));
      } else {
        const Values cost = step.kind == Step::Kind::accept ? all(0) : penalty;
        for (std::size_t way = 0; way < kWays; ++way) {
          put(values_, state, way, hn::SaturatedSub(get(previous_, state, way), cost));
        }
      }
      state += step.count;
    }
  }

  [[nodiscard]] HWY_INLINE Values either(const Step& split, std::size_t way) const {
    return hn::Max(get(values_, split.next, way), get(values_, split.other, way));
  }

  // The recurrence of an alignment: a match or substitution, an insertion, or a deletion.
  HWY_INLINE void sweep_chain(std::size_t first, const Step& chain, Values penalty) {
    const ScoreLanes::State* const states = automaton_->states.data();
    const Value* const gains = gains_;
    const Value* const previous = previous_;
    Value* const values = values_;
    Values diagonal[kWays];
    Values neighbour[kWays];
#pragma GCC unroll 4
    for (std::size_t way = 0; way < kWays; ++way) {
      diagonal[way] = get(previous, chain.next, way);
      neighbour[way] = get(values, chain.next, way);
    }
#pragma GCC unroll 2
    for (std::size_t state = first; state < first + chain.count; ++state) {
      const std::size_t set = states[state].set;
#pragma GCC unroll 4
      for (std::size_t way = 0; way < kWays; ++way) {
        const Values read = hn::SaturatedAdd(diagonal[way], get(gains, set, way));
        diagonal[way] = get(previous, state, way);
        const Values best = hn::Max(hn::Max(read, diagonal[way]), neighbour[way]);
        neighbour[way] = hn::SaturatedSub(best, penalty);
        put(values, state, way, neighbour[way]);
      }
    }
  }

  // Carries deletions around the loops. Returns whether a loop head has risen, so that they must be
  // carried further.
  HWY_INLINE bool sweep_deletions() {
    const Values penalty = all(automaton_->penalty);
    // The previous values are no longer needed, so their room serves for the comparison.
    for (const std::uint32_t head : automaton_->loop_heads) {
      std::copy_n(values_ + head * kRowSize, kRowSize, previous_ + head * kRowSize);
    }
    std::size_t first = 0;
    for (const Step step : automaton_->steps) {
      if (step.kind == Step::Kind::split) {
        for (std::size_t way = 0; way < kWays; ++way) put(values_, first, way, either(step, way));
      }
      for (std::size_t i = 0; step.kind == Step::Kind::chain && i < step.count; ++i) {
        const std::size_t next = i == 0 ? step.next : first + i - 1;
        for (std::size_t way = 0; way < kWays; ++way) {
          const Values deleted = hn::SaturatedSub(get(values_, next, way), penalty);
          put(values_, first + i, way, hn::Max(get(values_, first + i, way), deleted));
        }
      }
      first += step.count;
    }
    Values changes = all(0);
    for (const std::uint32_t head : automaton_->loop_heads) {
      for (std::size_t way = 0; way < kWays; ++way) {
        changes = hn::Or(changes, hn::Xor(get(values_, head, way), get(previous_, head, way)));
      }
    }
    return !hn::AllTrue(ValueTag(), hn::Eq(changes, all(0)));
  }

  HWY_INLINE void end_records(const Vector* separators) {
    for (std::size_t way = 0; way < kWays; ++way) {
      const auto ends = hn::Ne(widened(separators[way / kParts], way % kParts), all(0));
      Value* values = values_;
      for (const ScoreLanes::State& state : automaton_->states) {
        put(values, 0, way, hn::IfThenElse(ends, all(state.at_separator), get(values, 0, way)));
        values += kRowSize;
      }
    }
  }

  const ScoreLanes* automaton_;
  // Rows of kRowSize values, by state, and for `gains_` by set.
  Value* values_;
  Value* previous_;
  Value* gains_;
};

// How much of `size` bytes each lane reads. Stretches that are an odd number of cache lines apart
// do not evict each other from the cache.
inline std::size_t stretch_for(std::size_t size) {
  constexpr std::size_t kCacheLine = 64;
  const std::size_t share = (size + kStretches - 1) / kStretches;
  const std::size_t unit = share < 16 * kCacheLine ? kTile : kCacheLine;
  const std::size_t units = (share + unit - 1) / unit;
  return unit * (unit == kCacheLine ? units | 1 : units);
}

template <typename Value>
HWY_NOINLINE void bound_scores_as(std::string_view text, const ScoreLanes& automaton,
                                  ScoreScratch& scratch, std::uint8_t* results) {
  const std::size_t size = text.size() - automaton.warm_up;
  const std::size_t stretch = stretch_for(size);
  // The last stretches overlap, so that none passes the end.
  const auto start_of = [&](std::size_t index) {
    return std::min(index * stretch, size - stretch);
  };
  std::memset(results, 0, text.size());
  LaneScores<Value> scores(automaton, scratch);
  Tile tile;
  for (std::size_t at = stretch + automaton.warm_up; at > 0;) {
    at -= kTile;
    detail::poll_cancel_after(kTile * automaton.states.size());
    for (std::size_t i = 0; i < kStretches; ++i) {
      std::memcpy(tile.stretch(i), text.data() + start_of(i) + at, kTile);
    }
    tile.transpose();
    Vector any = splat(0);
    for (std::size_t row = kTile; row-- > 0;) {
      scores.read(tile, row);
      any = hn::Or(any, scores.write_results(tile, row));
    }
    if (hn::AllTrue(Tag(), hn::Eq(any, splat(0)))) continue;
    if (at >= stretch) {
      // The warm-up's results are loose, but the end of the text gets no others.
      for (std::size_t row = 0; row < kTile; ++row) {
        results[size - stretch + at + row] = tile.row(kGroups - 1, row)[kLanes - 1];
      }
      continue;
    }
    tile.transpose();
    for (std::size_t i = 0; i < kStretches; ++i) {
      std::memcpy(results + start_of(i) + at, tile.stretch(i), kTile);
    }
  }
}

inline void bound_scores(std::string_view text, const ScoreLanes& automaton, ScoreScratch& scratch,
                         std::uint8_t* results) {
  automaton.is_wide ? bound_scores_as<std::uint16_t>(text, automaton, scratch, results)
                    : bound_scores_as<std::uint8_t>(text, automaton, scratch, results);
}

inline std::size_t find_at_least(std::span<const std::uint8_t> bytes, std::uint8_t least) {
  const std::string_view text(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  return find_first(text, text.size(), [&](const char* at) HWY_ATTR {
    return hn::Eq(hn::SaturatedSub(splat(least), load(at)), splat(0));
  });
}

inline std::uint8_t greatest(std::span<const std::uint8_t> bytes) {
  if (bytes.size() < kLanes) return bytes.empty() ? 0 : std::ranges::max(bytes);
  Vector most = hn::LoadU(Tag(), bytes.last(kLanes).data());
  for (std::size_t at = 0; at + kLanes < bytes.size(); at += kLanes) {
    most = hn::Max(most, hn::LoadU(Tag(), bytes.data() + at));
  }
  std::array<std::uint8_t, kLanes> lanes{};
  hn::StoreU(most, Tag(), lanes.data());
  std::uint8_t result = 0;
  for (const std::uint8_t lane : lanes) result = std::max(result, lane);
  return result;
}

}  // namespace regmax::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
