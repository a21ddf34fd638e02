// What the three forward engines have in common.
//
// A candidate is a match that may yet come about: a state of the automaton, and the earliest start
// that reaches it. Candidates are kept oldest first, so the first accepting one gives the longest
// match that ends at a position. An engine sees that a match has ended when it reads the next
// symbol, which may decide its duty.
//
// Each engine has:
//   restore(frontier), save(candidates)  Take up, or hand over, a search in progress.
//   run(text, collector)                 Reads whole characters, and returns how many bytes.
//   finish(collector)                    The record ends here.
//   before()                             The context.
//   oldest_start()                       Where the oldest candidate started, or else the position.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "automaton/nfa.hpp"
#include "search/collector.hpp"

namespace regmax::detail {

struct Candidate {
  std::uint64_t start;
  StateId state;
  std::uint64_t length;

  friend auto operator<=>(const Candidate&, const Candidate&) = default;
};

// A search between two characters, in a form that any engine can take up.
struct Frontier {
  std::uint64_t offset = 0;
  ContextId before = kRecordStart;
  std::vector<Candidate> candidates;  // sorted
  // Text of the present record, up to `offset`, that the scanner has put off reading; no match ends
  // in it. If there is any, it stands for the candidates, and `before` is the context before it.
  std::string unread;

  [[nodiscard]] std::uint64_t oldest_start() const {
    return candidates.empty() ? offset - unread.size() : candidates.front().start;
  }
};

// A place in the text. Characters count from any origin, since only differences are used.
struct Position {
  std::uint64_t byte = 0;
  std::int64_t character = 0;

  void advance(std::uint32_t bytes) {
    byte += bytes;
    ++character;
  }

  void advance_by(std::size_t bytes, std::size_t characters) {
    byte += bytes;
    character += static_cast<std::int64_t>(characters);
  }

  // Of a candidate, when the present is character 0.
  static Position start_of(const Candidate& candidate) {
    return {candidate.start, -static_cast<std::int64_t>(candidate.length)};
  }

  [[nodiscard]] Candidate candidate_until(Position now, StateId state) const {
    return {byte, state, static_cast<std::uint64_t>(now.character - character)};
  }

  friend bool operator==(const Position&, const Position&) = default;
};

inline void report(Position start, Position end, Collector& collector, std::uint16_t mismatches = 0,
                   DutyId open_duty = kNoDuty) {
  const std::int64_t length = end.character - start.character;
  if (length >= collector.wanted_length()) [[unlikely]] {
    const Match match{start.byte, end.byte, static_cast<std::uint64_t>(length), mismatches};
    open_duty == kNoDuty ? collector.add(match) : collector.add_open(match, open_duty);
  }
}

}  // namespace regmax::detail
