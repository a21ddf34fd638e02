// A search's place in the lazy DFA: its state, its position and its registers.

#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "search/dfa/dfa_table.hpp"
#include "search/engines/frontier.hpp"

namespace regmax::detail {

class DfaWalker {
 public:
  static constexpr std::size_t kMaxGlide = 1024;

  DfaWalker(const Program& program, DfaTable& table);

  void restore(const Frontier& frontier);
  void save(std::vector<Candidate>& candidates) const;
  void finish(Collector& collector) const;

  // These follow the transitions that are built, and return how many bytes they read.
  std::size_t walk(std::string_view text, Collector& collector);
  // As `walk`, but quicker through loops that report nothing, and a little slower elsewhere.
  std::size_t stroll(std::string_view text, Collector& collector);
  std::size_t glide(std::string_view text);

  // Builds the state's transition on `symbol`, or declines.
  bool build(ClassId symbol, std::uint64_t bytes_read);

  // Moves over text that leads back to the same state. The registers from `young` on hold places in
  // such text, and move along.
  void pass(std::size_t bytes, std::size_t characters, Register young, Register end) {
    now_.advance_by(bytes, characters);
    for (; young < end; ++young) registers_[young].advance_by(bytes, characters);
  }

  [[nodiscard]] std::uint64_t offset() const { return now_.byte; }
  [[nodiscard]] Row row() const { return row_; }
  [[nodiscard]] std::uint64_t oldest_start() const { return registers_[1].byte; }
  // In characters.
  [[nodiscard]] std::int64_t oldest_age() const { return now_.character - registers_[1].character; }
  [[nodiscard]] std::uint64_t bytes_walked() const { return bytes_walked_; }

 private:
  template <bool kPassesLoops>
  std::size_t follow(std::string_view text, Collector& collector);

  const Program* program_;
  DfaTable* table_;
  Row row_ = 0;
  Position now_;
  std::vector<Position> registers_;
  DfaTable::Candidates candidates_;
  std::uint64_t bytes_walked_ = 0;
};

}  // namespace regmax::detail
