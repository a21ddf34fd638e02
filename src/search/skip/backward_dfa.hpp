// Reads a window of the text backwards, with a lazy DFA of the reversed prefixes of matches. This
// is BNDM (backward nondeterministic DAWG matching, by Navarro and Raffinot), made deterministic.
//
// It dies at the first byte that no match could hold with what follows, which in most text is a
// few bytes in. It suits `[A-Z][a-z]+( [A-Z][a-z]+)+` and open reading frames; under `a.*b` it
// never dies. Contexts are ignored, so it may find a start where there is none, but misses none.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "automaton/epsilon_closure.hpp"
#include "automaton/sequence_table.hpp"
#include "search/program.hpp"

namespace regmax::detail {

class BackwardDfa {
 public:
  struct Reading {
    // The earliest offset from which the rest of the window may be a prefix of a match.
    std::size_t start;
    std::size_t bytes_read;
    // The time spent on building states, in bytes that could have been read instead.
    std::size_t building_cost;
  };

  // A state is the index of its first transition. Rows have an even size, so the low bit is free
  // to mark the states in which a match may start.
  using Row = std::uint32_t;
  static constexpr Row kDead = 0;

  BackwardDfa(const Program& program, std::size_t cache_size);
  BackwardDfa(const BackwardDfa&) = delete;
  BackwardDfa& operator=(const BackwardDfa&) = delete;

  Reading read(std::string_view window);

  // For walking the states themselves, which last until the next `read`. There is no next state if
  // the cache is full.
  [[nodiscard]] Row start() const { return start_; }
  std::optional<Row> next(Row row, ClassId symbol);

 private:
  static constexpr Row kUnbuilt = 1;

  [[nodiscard]] bool is_full() const;
  void clear();
  Row build(Row row, ClassId symbol);
  Row intern();

  const Symbols* symbols_;
  Nfa nfa_;
  EpsilonClosure closure_;
  std::size_t cache_size_;
  std::uint32_t row_size_;
  SequenceTable sets_;
  std::vector<Row> table_;
  Row start_ = kDead;
  std::vector<StateId> set_;
  std::size_t building_cost_ = 0;
};

}  // namespace regmax::detail
