// The pieces of `--all` on one strand: the best piece, and then the same to its left and right.
//
// That definition looks at the whole record, but the list is made as a stream. The aligner gives
// the best piece that ends at each position. Of those, the *leaders* are the ones with the best
// score and length so far, as far as they do not overlap. A leader is certain once no alignment is
// alive that starts before its end: a later piece that overlaps it would contain a better one.
//
// What a leader has hidden is then read again: the text before it in which weaker pieces ended,
// and the text after it, where its own high score cast a shadow. With `a+` and a penalty of 1, the
// best piece that ends with `aaaaaabbbaa` is all of it, so the last `aa` is found only by reading
// on from the sixth letter. Each new reading of a character is for a piece of a lower score or a
// greater length, so ties cost nothing, and for a motif only some dozens of characters are read
// twice. The text is held from the start of the oldest alignment or leader.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "regmax/search.hpp"
#include "search/scores/aligner.hpp"

namespace regmax::detail {

// Takes the pieces of a list. If only the best few are used, they raise the wanted score.
class PieceSink {
 public:
  void reset(std::vector<Match>& pieces, Score wanted, std::optional<std::uint64_t> top);
  void add(const Match& piece);

  [[nodiscard]] Score wanted() const { return wanted_; }
  [[nodiscard]] bool keeps_top() const { return top_.has_value(); }

 private:
  std::vector<Match>* pieces_ = nullptr;
  Score wanted_ = 0;
  std::optional<std::uint64_t> top_;
  std::vector<Score> top_scores_;  // a heap, with the lowest in front
};

// Pieces may start and end anywhere in a record.
class PieceList {
 public:
  // Starts anew, at the start of a record.
  void move_to(std::uint64_t offset);

  // Reads the passage that follows the last one. With `is_last`, the text ends with it.
  void scan(Aligner& aligner, const Passage& passage, bool is_last, PieceSink& sink);

  // No piece that is yet to come starts before this.
  [[nodiscard]] std::uint64_t settled() const;

 private:
  struct Gap {
    std::uint64_t start;
    std::uint64_t end;
  };

  // One reading of the text, or of a gap.
  struct Reading {
    void move_to(std::uint64_t offset);
    void offer(const Match& piece);

    Column column;
    std::vector<Match> leaders;
    std::size_t certain = 0;  // the leaders that have been passed on
    // While there are leaders: the text in which the pieces so far lie, as far as it is still free.
    Gap contested{};
  };

  void run(Aligner& aligner, Reading& reading, const Passage& passage, std::uint64_t end,
           bool is_closed, PieceSink& sink);
  void settle(Reading& reading, PieceSink& sink);
  void hold(const Passage& passage);

  Reading text_;
  Reading gap_;
  std::vector<Gap> gaps_;
  std::string held_;  // the text before the next passage
};

}  // namespace regmax::detail
