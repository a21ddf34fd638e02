// Gives each byte of a text a ceiling: a score that no piece of interest that starts there exceeds.
// The aligner then starts only where a ceiling reaches the wanted score.
//
// The ceilings come from the same recurrence as the exact scores, but it runs backwards, without
// starts or edits, and with a stretch of the text in each lane of a vector. It suits a primer, or
// `(CAG)+` with a penalty of 3. It is of no use where pieces of the wanted score are everywhere, as
// for `[a-z]+`.
//
// A lane does not know the text after its stretch, and has only 8 or 16 bits. One fact deals with
// both. A piece is of interest only if none of its suffixes scores as much. A suffix can reach a
// state of depth d by d deletions, so such a piece never comes to that state with less than
// -d * penalty. Therefore a value of `cap + d * penalty` is as good as infinity: whatever piece of
// interest passes through it gets a ceiling of at least `cap`. Lanes begin with those values, and
// may saturate at any higher one. So a ceiling of `cap` or more only says "perhaps much more".
//
// A high cap needs wide lanes and a long warm-up, while most text stays below even a low one. So a
// text is read with a low cap, and again with a higher one only if much of it reaches that.
//
// An anchored repeat may owe any amount, so no lane can hold its score. Its ceiling, which only the
// first byte of a record needs, is the best score of any factor in that record. That also bounds
// what an alignment can gain from any later point on.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "search/scores/score_program.hpp"
#include "simd/score_lanes.hpp"

namespace regmax::detail {

// The ceilings of a text's bytes. By default they are unknown, and a piece may start anywhere.
struct Ceilings {
  [[nodiscard]] bool are_known() const { return !levels.empty(); }

  [[nodiscard]] bool allows(std::size_t at, Score wanted) const {
    return !are_known() || base + levels[at] >= std::min(wanted, cap);
  }
  // The ceiling of a byte, or kEndlessGain if the score there may be any.
  [[nodiscard]] Score of(std::size_t at) const {
    return are_known() && base + levels[at] < cap ? base + levels[at] : kEndlessGain;
  }
  // The first byte from `at` on that allows the score, or else the size of the text.
  [[nodiscard]] std::size_t find(std::size_t at, Score wanted) const;
  // The highest of the known ceilings, up to `cap`.
  [[nodiscard]] Score highest() const;

  [[nodiscard]] Ceilings slice(std::size_t from, std::size_t size) const {
    return {are_known() ? levels.subspan(from, size) : levels, base, cap};
  }

  std::span<const std::uint8_t> levels{};  // by byte: its ceiling, less `base`
  Score base = 0;
  Score cap = 0;
};

// A copy of some ceilings, which is small if few of them are above their base.
class SavedCeilings {
 public:
  // Keeps the ceilings of all bytes but those from `gap_start` to `gap_end`.
  void save(const Ceilings& ceilings, std::size_t gap_start, std::size_t gap_end);
  // The result refers to `levels`.
  [[nodiscard]] Ceilings restore(std::vector<std::uint8_t>& levels) const;

 private:
  struct Run {
    std::size_t start;
    std::array<std::uint8_t, 56> levels;
  };

  std::vector<Run> runs_;
  std::size_t size_ = 0;
  Score base_ = 0;
  Score cap_ = 0;
};

// The memory of a text's ceilings.
struct FilterBuffers {
  std::vector<std::uint8_t> levels;
  std::string text;
};

class ScoreFilter {
 public:
  struct Request {
    Score wanted;  // The ceilings hold for any score from this one up.
    // Then they also tell the higher scores apart, which takes a longer warm-up.
    bool may_rise;
    bool is_closed;  // No record goes on after the text.
  };

  ScoreFilter(const ScoreProgram& program, const ScoreAutomaton& automaton);

  // The result refers to `buffers`.
  [[nodiscard]] Ceilings scan(std::string_view text, const Request& request,
                              FilterBuffers& buffers);

 private:
  // The kernel takes the states from the last to the first.
  [[nodiscard]] std::uint32_t lane_state(StateId id) const { return automaton_.size() - 1 - id; }
  void add_state(StateId id);
  [[nodiscard]] Score max_debt(const ScoreState& state) const;
  [[nodiscard]] Score highest_cap(Score lane_limit) const;
  [[nodiscard]] Ceilings scan_with_fitting_cap(std::string_view text, const Request& request,
                                               FilterBuffers& buffers);
  void aim(const Request& request, Score max_cap);
  [[nodiscard]] Ceilings run_kernel(std::string_view text, bool is_closed, FilterBuffers& buffers);

  Separator separator_;
  bool is_anchored_repeat_;
  ScoreAutomaton automaton_;  // that the lanes run
  simd::ScoreLanes lanes_;
  // The sets for a text of ASCII, and for one in which each character is folded into ASCII.
  std::vector<simd::NibbleTable> ascii_sets_;
  std::vector<simd::NibbleTable> folded_sets_;
  // The highest caps that lanes of 8 and of 16 bits allow. If both are 0, there are no ceilings.
  Score narrow_cap_ = 0;
  Score wide_cap_ = 0;
  // What the lanes are aimed at.
  Score base_ = 0;
  Score cap_ = 0;
  simd::ScoreScratch scratch_;
};

}  // namespace regmax::detail
