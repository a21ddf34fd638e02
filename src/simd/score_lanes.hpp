// An automaton as the vector kernel of a search with a penalty takes it. The method, and why its
// results are upper bounds, is explained in search/scores/score_filter.hpp.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "simd/kernels.hpp"

namespace regmax::simd {

// The kernel reads a text backwards and keeps a value for each state: the best score of the text
// ahead on a path from that state, plus a bias that makes it unsigned. Values saturate.
struct ScoreLanes {
  struct State {
    std::uint32_t set = 0;           // that it reads, if it does
    std::uint16_t initial = 0;       // its value before any text is read
    std::uint16_t at_separator = 0;  // its value at the end of a record
  };

  // Computes the next `count` states. They lead to earlier ones, or else to a loop head.
  struct Step {
    enum class Kind : std::uint8_t {
      chain,              // The first state reads and goes to `next`, each other to the one before.
      split,              // It goes to `next` and to `other`.
      accept,             // It keeps its value.
      accept_at_the_end,  // It pays for each character that is left of the record.
    };

    Kind kind;
    std::uint32_t count = 1;
    std::uint32_t next = 0;
    std::uint32_t other = 0;
  };

  // The kernel reads this many bytes of each lane at a time.
  static constexpr std::size_t kTile = 16;

  std::vector<State> states;
  std::vector<Step> steps;
  // A byte's result is the most by which the value of a start state exceeds `base` there.
  std::vector<std::uint32_t> starts;
  std::uint16_t base = 0;
  std::vector<std::uint32_t> loop_heads;
  std::span<const NibbleTable> sets;
  std::uint8_t penalty = 1;  // less than 255
  char separator = '\n';
  bool is_wide = false;  // Values have 16 bits, and otherwise 8.
  // A lane reads so many bytes, a multiple of kTile, before its results count.
  std::size_t warm_up = 0;
};

// The kernel's working memory, which it enlarges as needed.
struct ScoreScratch {
  struct alignas(64) Line {
    std::array<std::uint8_t, 64> bytes;
  };

  std::vector<Line> lines;
};

}  // namespace regmax::simd
