// The exact engine of a search with a penalty: local alignment against an automaton (Myers and
// Miller, 1989).
//
// Each state keeps the best alignment that reaches it: the highest score, then the latest start,
// then the fewest edits. So the accepting states give the best piece that ends at each position,
// in time linear in the text. With `(CAG)+` and a penalty of 2, after `CAGCAGCG` the state that
// follows G has a score of 5: seven matches, and the deletion of an A.
//
// An alignment is dropped once it cannot reach the wanted score, or once a piece that starts here
// would be as good. So few are alive, and where none is, the text is skipped as far as the filter
// allows. Like the Pike VM it always works, and it is slow where much of the text may match.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include "regmax/search.hpp"
#include "search/scores/score_filter.hpp"
#include "search/scores/score_program.hpp"

namespace regmax::detail {

// Some whole characters of a text, which start at `offset`.
struct Passage {
  [[nodiscard]] std::uint64_t end() const { return offset + text.size(); }
  // The part between two offsets.
  [[nodiscard]] Passage slice(std::uint64_t from, std::uint64_t to) const {
    const auto first = static_cast<std::size_t>(from - offset);
    const auto size = static_cast<std::size_t>(to - from);
    return {text.substr(first, size), from, ceilings.slice(first, size)};
  }

  std::string_view text{};
  std::uint64_t offset = 0;
  Ceilings ceilings{};
};

struct Alignment {
  Score score;
  std::uint64_t start;
  std::uint64_t steps_before;  // the column's `steps` at its start
  std::uint64_t edits;
};

// The alignments that are alive between two characters.
struct Column {
  struct Cell {
    Alignment alignment;
    StateId state;
  };

  // Drops them all, and goes on from another place.
  void move_to(std::uint64_t new_offset, bool at_record_start) {
    cells.clear();
    offset = new_offset;
    is_record_start = at_record_start;
  }

  // Drops the alignments that have read so many characters.
  void keep_shorter_than(std::uint64_t length);
  // Drops the alignments with a lower score.
  void keep_at_least(Score score);

  // No later piece of at most `max_length` characters starts before this.
  [[nodiscard]] std::uint64_t oldest_start(
      std::uint64_t max_length = std::numeric_limits<std::uint64_t>::max()) const;

  std::vector<Cell> cells;
  std::uint64_t offset = 0;
  std::uint64_t steps = 0;  // It counts the characters that were read and not skipped.
  bool is_record_start = true;
  Score max_gain = kEndlessGain;  // For an anchored repeat: the most that later text can add.
};

class Aligner {
 public:
  Aligner(const ScoreProgram& program, const ScoreAutomaton& automaton);

  [[nodiscard]] const ScoreAutomaton& automaton() const { return *automaton_; }

  // Skips the text in which no piece of the wanted score lies. Returns whether any of the passage
  // is left to read.
  [[nodiscard]] bool skip(Column& column, const Passage& passage, Score wanted) const;

  // Reads a character, and gives the best piece that ends with it or with the record that it ends,
  // if that has the wanted score.
  [[nodiscard]] std::optional<Match> read(Column& column, const Passage& passage, Score wanted);

  // The best piece that ends at the column, if it has the wanted score.
  [[nodiscard]] std::optional<Match> piece_at(const Column& column, Score wanted) const;

  [[nodiscard]] std::uint64_t bytes_read() const { return bytes_read_; }

 private:
  // A state in which a piece may read its first character, after deleting all before it.
  struct Opening {
    StateId state;
    Score max_score;
  };

  void open(const Column& column, char32_t character);
  void advance(StateId id, const Alignment& alignment, bool is_match);
  void reach(StateId id, const Alignment& alignment);
  void spread(StateId id);
  void close(Column& column);

  [[nodiscard]] Alignment edited(Alignment alignment) const {
    alignment.score -= program_->penalty;
    ++alignment.edits;
    return alignment;
  }

  const ScoreProgram* program_;
  const ScoreAutomaton* automaton_;
  std::vector<Opening> openings_;  // the most promising first
  std::vector<Score> floors_;      // by state: an alignment there needs more
  std::uint64_t bytes_read_ = 0;

  // The step under way.
  Score wanted_ = 0;
  std::vector<Alignment> next_;  // by state
  std::vector<StateId> reached_;
  // A bit for each state whose alignment has yet to be spread, and the words that have any.
  std::vector<std::uint64_t> pending_;
  std::size_t first_pending_;
  std::size_t last_pending_ = 0;
};

}  // namespace regmax::detail
