// Finds the longest run of one letter in linear time, with counts never unrolled, by a fold over
// the expression: in `(aab){9}` it sees that `aab` starts with two `a` and ends with none. Each
// subexpression gets its best word for each RunGoal, known by its run and length alone.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/saturating.hpp"
#include "language/runs/run_recipes.hpp"
#include "regmax/language.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

class RunFold {
 public:
  // Whether the fold can find the runs of `unit`.
  static bool suits(const Expression& expression, std::u32string_view unit) {
    return unit.size() == 1 && expression.is_plain();
  }

  // `expression` is plain, and outlives this. With no `letter` every character counts,
  // so that the longest whole run is the longest word.
  RunFold(const Expression& expression, std::optional<char32_t> letter);

  [[nodiscard]] RunValue value(At at) const;
  // The run of a pump may stand still for its first few loops.
  [[nodiscard]] MaxRun answer(At at) const;
  // Nothing if every word is longer than `max_length`.
  [[nodiscard]] std::optional<Word> shortest(std::uint64_t max_length = kSaturated) const;

 private:
  enum class Extent : std::uint8_t { none, finite, unbounded };

  // An unbounded run is measured by its pump, with one loop.
  struct Best {
    Extent extent = Extent::none;
    char32_t rank = 0;  // of the least readable character
    std::uint64_t run = 0;
    std::uint64_t length = 0;

    void append(const Best& word, const RecipePart& part);
    [[nodiscard]] bool beats(const Best& other) const;
  };
  using Bests = std::array<Best, kGoalCount>;

  // The nodes of a subexpression.
  struct Range {
    NodeId first;
    NodeId root;
  };

  // What a set gives to a run, if anything, and to any other place.
  struct Letters {
    std::optional<char32_t> in_run;
    char32_t other;
    char32_t in_run_rank;
    char32_t other_rank;
  };

  struct Spelling {
    std::string text;
    std::size_t loop_start = 0;
    std::size_t loop_end = 0;

    // Completes a part whose first copy is the text from `start` on.
    void repeat_from(std::size_t start, const RecipePart& part);
  };

  Bests fold(Range range);
  Bests leaf(NodeId node);
  Bests combine(NodeId node, const Bests& left, const Bests& right);

  [[nodiscard]] const Best& best(RunGoal goal) const;
  [[nodiscard]] unsigned choice(NodeId node, RunGoal goal) const;
  [[nodiscard]] Spelling spell(RunGoal goal) const;

  const Expression* expression_;
  std::vector<Letters> letters_;  // by set
  // Two bits for each goal of a node: 0 for the empty word, else the recipe's number from 1.
  std::vector<std::uint16_t> choices_;
  std::deque<Range> path_;
  Bests root_;
};

}  // namespace regmax::detail
